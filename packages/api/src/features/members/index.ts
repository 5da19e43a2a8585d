export { getAccount, type Account } from './account';
export { storePin } from './pins';
export { endResetLinks } from './revoke-access';
export { membersRouter } from './router';
export { block, close, replaceCard, unblock, updateMember } from './upkeep';
