import { z } from 'zod';
import {
  ADMIN,
  allow,
  MEMBER_OR_STAFF,
  reads,
  readsSlowly,
  router,
  runsOnce,
  STAFF,
  writes,
} from '../../kernel';
import { emailReceipt, emailReceiptInput } from './email-receipt';
import { catchUpOnNotices } from './from-events';
import { inboxInput, markRead, markReadInput, readInbox } from './inbox';
import { listOutbox, outboxInput, retryDelivery, retryInput } from './outbox/list';
import { channelStatus } from './outbox/status';
import { PHONE_COUNTRIES } from './phone';
import { channelsSetUp, preferencesInput, readPreferences } from './preferences';
import { previewInput, previewNotice, sendTest, sendTestInput } from './preview';
import {
  subscribePush,
  subscribePushInput,
  unsubscribePush,
  unsubscribePushInput,
} from './push-subscriptions';
import {
  requestPasswordInput,
  requestPasswordReset,
  requestPinInput,
  requestPinReset,
} from './recovery/request-reset';
import { resetPassword, resetPasswordInput, resetPin, resetPinInput } from './recovery/reset-links';
import { noticeSettings, updateNoticeSettings, updateNoticeSettingsInput } from './settings';
import { listTemplates, saveTemplate, saveTemplateInput, templateKey } from './templates';

const forMembers = {
  channels: allow(
    'public',
    'Which channels are set up, and the key that phones subscribe with.',
  ).query(reads(channelsSetUp)),
  inbox: allow(MEMBER_OR_STAFF, 'A member’s notices in their language, the newest first.')
    .input(inboxInput)
    .query(async (call) => {
      await catchUpOnNotices(call.ctx.library);
      return reads(readInbox)(call);
    }),
  markRead: allow(['member'], 'Mark some or all notices as read.')
    .input(markReadInput)
    .mutation(writes(markRead)),
  preferences: allow(
    MEMBER_OR_STAFF,
    'A member’s channels and language, and where they can be reached.',
  )
    .input(preferencesInput)
    .query(reads(readPreferences)),
  subscribePush: allow(['member'], 'Send notifications to this phone.')
    .input(subscribePushInput)
    .mutation(writes(subscribePush)),
  unsubscribePush: allow(['member'], 'Stop notifications to this phone.')
    .input(unsubscribePushInput)
    .mutation(writes(unsubscribePush)),
  emailReceipt: allow(MEMBER_OR_STAFF, 'Email a member their receipts as one message.')
    .input(emailReceiptInput)
    .mutation(async (call) => {
      await catchUpOnNotices(call.ctx.library);
      return writes(emailReceipt)(call);
    }),
};

const forTheForgetful = {
  requestPinReset: allow('public', 'Email a link for choosing a new PIN.')
    .input(requestPinInput)
    .mutation(requestPinReset),
  resetPin: allow('public', 'Choose a new PIN with an emailed token.')
    .input(resetPinInput)
    .mutation(resetPin),
  requestPasswordReset: allow('public', 'Email a link for choosing a new staff password.')
    .input(requestPasswordInput)
    .mutation(requestPasswordReset),
  resetPassword: allow('public', 'Choose a new staff password with an emailed token.')
    .input(resetPasswordInput)
    .mutation(resetPassword),
};

const forStaff = {
  status: allow(STAFF, 'Whether each channel is set up, and how it is doing.').query(
    readsSlowly(channelStatus),
  ),
  outbox: allow(STAFF, 'The state of each notice on each channel.')
    .input(outboxInput)
    .query(readsSlowly(listOutbox)),
  retry: allow(STAFF, 'Try a notice again now.').input(retryInput).mutation(writes(retryDelivery)),
  templates: allow(STAFF, 'The wording of every notice in one language.')
    .input(z.object({ language: templateKey.language }))
    .query(reads(listTemplates)),
  preview: allow(STAFF, 'A notice as it would read, with sample books.')
    .input(previewInput)
    .query(reads(previewNotice)),
  saveTemplate: allow(STAFF, 'Reword a notice, or bring back Carrel’s wording.')
    .input(saveTemplateInput)
    .mutation(writes(saveTemplate)),
  sendTest: allow(STAFF, 'Send a sample notice now, and answer with how it went.')
    .input(sendTestInput)
    .mutation(runsOnce(reads(sendTest))),
  settings: allow(STAFF, 'Quiet hours and the country of phone numbers.').query(
    reads(async (view) => ({ ...(await noticeSettings(view)), phoneCountries: PHONE_COUNTRIES })),
  ),
  updateSettings: allow(ADMIN, 'Change quiet hours or the country of phone numbers.')
    .input(updateNoticeSettingsInput)
    .mutation(writes(updateNoticeSettings)),
};

export const noticesRouter = router({ ...forMembers, ...forTheForgetful, ...forStaff });
