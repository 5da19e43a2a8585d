export { createKiosk, pairKiosk, type PairedKiosk } from './kiosks';
export {
  isStillVerified,
  requireStillVerified,
  typedPin,
  verifyCardAndPin,
  type VerifiedMember,
} from './member-sign-in';
export { livePinCodeHash, PIN_CODE_STAMP, storePinCode } from './pin-codes';
export { authRouter, kiosksRouter, sessionsRouter, staffRouter, tokensRouter } from './router';
export {
  hashSecret,
  newToken,
  password,
  pin,
  randomCode,
  randomPin,
  randomPinCode,
  verifySecret,
} from './secrets';
export {
  endSessions,
  liveSessionIds,
  SESSIONS_ENDED,
  startSession,
  type NewSession,
} from './sessions';
export { startStaffSession, storePassword, type StaffRow } from './staff-sign-in';
export { createStaff, findStaff, hasAdmin, recoverStaff, staffFields } from './staff';
export { countAttempt, throttled } from './throttle';
export { createToken, createTokenInput, listSessions, revokeSession } from './tokens';
