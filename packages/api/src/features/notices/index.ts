export { queueNotice } from './outbox/queue';
export { PostOffice } from './post-office';
export { eraseNotices, exportNotices } from './privacy';
export { noticesRouter } from './router';
