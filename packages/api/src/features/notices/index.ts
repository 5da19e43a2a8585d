export { queueNotice } from './outbox/queue';
export { adoptNotices, noticesShape, portableNotices } from './portable';
export { PostOffice } from './post-office';
export { eraseNotices, exportNotices } from './privacy';
export { noticesRouter } from './router';
