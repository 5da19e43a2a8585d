export { cutDeviceReferences } from './device-references';
export { deleteNotices, forgetNotices } from './forget-notices';
export { forgetHistory } from './forget';
export { forgetPrivateHistory } from './private-members';
