import type { Library } from '../../kernel';

interface Sip2Listener {
  port: number;
  tls: boolean;
  /** Whether only programs on the server's own machine can reach it. */
  loopbackOnly: boolean;
}

/** Set by the server that listens for a library's devices. */
export const listenerOf = new WeakMap<Library, Sip2Listener>();
