export { auditEntries, type AuditEntry } from './audit';
export { watchMember } from './live';
export { auditRouter } from './router';
