export { listenerOf } from './listener';
export { sip2Router } from './router';
export { Sip2Session, type LastExchanges } from './session';
