import { allow, readsSlowly, router, STAFF, writes } from '../../kernel';
import { checkCode, checkCodeInput, choosePin, choosePinInput } from './choose';
import { issueCodes, issueInput, sendLinks } from './issue';
import { countWithoutPin, listCandidates, listInput } from './without-pin';

export const firstPinsRouter = router({
  count: allow(STAFF, 'How many open accounts have no PIN.').query(readsSlowly(countWithoutPin)),
  list: allow(STAFF, 'Who has no PIN, and whether they have been given a code or link.')
    .input(listInput)
    .query(readsSlowly(listCandidates)),
  issueCodes: allow(STAFF, 'Make one-time codes for members with no PIN. They are shown once.')
    .input(issueInput)
    .mutation(issueCodes),
  sendLinks: allow(STAFF, 'Email members with no PIN a link for choosing one.')
    .input(issueInput)
    .mutation(writes(sendLinks)),
  checkCode: allow('public', 'Try a one-time code without spending it.')
    .input(checkCodeInput)
    .mutation(checkCode),
  choose: allow('public', 'Choose a first PIN with a card and its one-time code.')
    .input(choosePinInput)
    .mutation(choosePin),
});
