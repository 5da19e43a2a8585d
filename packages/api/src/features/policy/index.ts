export { timeZone, updateBranch } from './branches';
export { ensureCurrencyDigits } from './currency-digits';
export { branchesRouter, policyRouter, rulesRouter, settingsRouter, tiersRouter } from './router';
export { currency, locale, updateSettings } from './settings';
export { updateTier } from './tiers';
