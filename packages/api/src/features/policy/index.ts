export { timeZone, updateBranch } from './branches';
export { ensureCurrencyDigits } from './currency-digits';
export {
  inCurrency,
  isAsItStarted,
  lendingPart,
  portablePolicy,
  toPortable,
  withPortable,
  type PortablePolicy,
} from './portable';
export { branchHasCopies, branchIsUsed, savePolicy, tierHasMembers } from './save-policy';
export { branchesRouter, policyRouter, rulesRouter, settingsRouter, tiersRouter } from './router';
export { currency, locale, updateSettings } from './settings';
export { updateTier } from './tiers';
