import { go } from '../shared/go';
import { enqueue } from './scan-queue';

/** As if the member's card had been scanned at the desk. */
export function serveAtDesk(memberId: string): void {
  if (location.pathname !== '/staff/desk') go('/desk');
  enqueue({ kind: 'serve', memberId });
}
