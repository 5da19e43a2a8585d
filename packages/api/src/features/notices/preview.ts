import {
  addDays,
  addMillis,
  branchOf,
  dateAt,
  DAY,
  defaultAmount,
  NOTICE_CHANNELS,
  phrase,
  refuse,
  say,
} from '@carrel/domain';
import { newId } from '@carrel/db';
import { z } from 'zod';
import { command, text, type Input, type View } from '../../kernel';
import { findCard } from '../../records';
import { address, attempt } from './outbox/envelope';
import { phonesOf } from './outbox/queue';
import { requireSoundTemplate, templateFields, templateKey } from './templates';
import { isReset } from './wording/kinds';
import { templateProblems } from './wording/render';
import { writeNotice, type LineFacts, type WrittenNotice } from './write-notice';

const draft = { ...templateKey, template: templateFields.optional() };

export const previewInput = z.object(draft);
export const sendTestInput = command({ ...draft, channel: z.enum(NOTICE_CHANNELS), to: text(254) });

const SAMPLE_TITLES = [
  { title: 'The Secret Garden', authors: ['Frances Hodgson Burnett'] },
  { title: 'Treasure Island', authors: ['Robert Louis Stevenson'] },
];

function writeSample(
  view: View,
  { kind, language, template }: z.infer<typeof previewInput>,
): Promise<WrittenNotice> {
  const { policy, now } = view;
  const dueOn = addDays(
    dateAt(policy, branchOf(policy, undefined).id, now),
    kind === 'overdue' ? -1 : 3,
  );
  const amount = defaultAmount(2_00, policy.settings.currencyDigits);
  const closedOn = addDays(dueOn, -1);
  const closure = { branchId: branchOf(policy).id, from: closedOn, to: closedOn };
  const facts = SAMPLE_TITLES.map((title, index): LineFacts => ({
    title,
    item: {
      dueOn,
      expiresAt: addMillis(now, 2 * DAY),
      position: index + 1,
      closure,
      cause: index === 0 ? 'no_copy' : undefined,
    },
    loan: { status: 'open', dueOn },
    entry: kind === 'fine_charged' ? { kind: 'charge', category: 'overdue', amount } : undefined,
  }));
  return writeNotice(view, {
    kind,
    template,
    reader: { name: 'Sample Reader', language },
    balance: 2 * amount,
    facts: isReset(kind) || kind === 'account_suspended' ? [] : facts,
  });
}

export async function previewNotice(
  view: View,
  input: z.infer<typeof previewInput>,
): Promise<WrittenNotice & { problems: string[] }> {
  const problems = input.template ? templateProblems(input.kind, input.template) : [];
  return { ...(await writeSample(view, input)), problems };
}

/** Sent at once and past the outbox, so that the provider's own answer can be shown. */
export async function sendTest(
  view: View,
  { channel, to, ...input }: Input<typeof sendTestInput>,
): Promise<null> {
  if (input.template) requireSoundTemplate(input.kind, input.template);
  const card = channel === 'push' ? await findCard(view, to) : undefined;
  const push = card && (await phonesOf(view.db, card.memberId)).at(-1);
  const notice = { ...(await writeSample(view, input)), id: newId() };
  const send = await address(view, channel, { name: '', email: to, phone: to, push }, notice);
  if (send === 'not_set_up')
    refuse('CHANNEL_NOT_SET_UP', 'That channel is not set up, so nothing was sent.');
  if (send === 'no_address') {
    const wanted = {
      email: phrase('Enter an email address.'),
      sms: phrase('Enter a mobile number.'),
      push: phrase('Enter the card of a member who has turned on notifications.'),
    };
    refuse('INVALID_INPUT', wanted[channel], { field: 'to' });
  }
  const result = await attempt(send);
  return result.outcome === 'sent'
    ? null
    : refuse('TEST_NOT_SENT', say('It was not sent. {cause}', { cause: result.reason }));
}
