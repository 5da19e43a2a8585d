import { addMillis, CARD_REPLACED, MINUTE, refuse, Refused, type Instant } from '@carrel/domain';
import type { Sip2Request } from '@carrel/formats/sip2';
import { digest, type View } from '../../kernel';
import { requireCard } from '../../records';
import { isStillVerified, verifyCardAndPin, type VerifiedMember } from '../auth';
import type { Sip2Account } from './accounts';

const SESSION_MILLIS = 5 * MINUTE;

/** Many machines send the PIN only with a member's first message, so a connection remembers it. */
export class PinCheck {
  private verified: (VerifiedMember & { pinDigest: string; until: Instant }) | undefined;

  /** The member whose card the message names, if the device may act for them. */
  async requireMemberId(call: View & Sip2Request & { account: Sip2Account }): Promise<string> {
    const { library, now, account, fields } = call;
    const { AA: card = '', AD: pin } = fields;
    const { memberId, replaced } = await requireCard(call, card);
    if (replaced) throw new Refused([CARD_REPLACED]);
    if (this.verified?.memberId !== memberId || this.verified.until < now) this.forget();
    if (this.verified && !(await isStillVerified(call, this.verified))) this.forget();

    const until = addMillis(now, SESSION_MILLIS);
    if (pin && digest(pin) !== this.verified?.pinDigest) {
      this.forget();
      const member = await verifyCardAndPin(library, { card, pin, source: `sip2 ${account.id}` });
      this.verified = { ...member, pinDigest: digest(pin), until };
    }
    if (!this.verified && account.requiresPin) refuse('PIN_REQUIRED', 'Please enter your PIN.');
    return memberId;
  }

  forget(): void {
    this.verified = undefined;
  }
}
