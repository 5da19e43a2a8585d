import { describe, expect, it } from 'vitest';
import { refusalCodes, testLibrary } from '../../testing';
import { toE164 } from './phone';
import { testPostOffice } from './testing/test-post-office';

const FRENCH = { kind: 'checkout_receipt', language: 'fr' };
const template = {
  subject: '{count} prêt pour {name}',
  body: 'Bonjour {name}\n\n{items}',
  line: '{title} : {dueDate}',
};

async function mailAfterBorrowing(t, details, title) {
  const post = await testPostOffice(t);
  const { card } = await t.addMember({
    email: 'ada@reader.example',
    noticeChannels: ['email'],
    ...details,
  });
  await t.librarian.circulation.checkout({ card, barcode: (await t.addBook({ title })).barcode });
  await post.deliver();
  await post.office.close();
  return post.email.sent[0];
}

describe('templates', () => {
  it.for(['en', 'es'])('come sound and complete in %s', async (language) => {
    const t = await testLibrary();
    for (const { kind, template: builtIn } of (await t.librarian.notices.templates({ language }))
      .templates) {
      const { problems, subject, text } = await t.librarian.notices.preview({
        kind,
        language,
        template: builtIn,
      });
      expect(problems).toEqual([]);
      expect(subject + text).not.toMatch(/[{}]|undefined/);
    }
  });

  it('can be written in a new language, and put back', async () => {
    const t = await testLibrary();
    const reader = { name: 'Zoé', language: 'fr-CA' };
    await t.librarian.notices.saveTemplate({ ...FRENCH, template });
    expect(await mailAfterBorrowing(t, reader, 'Candide')).toMatchObject({
      subject: '1 prêt pour Zoé',
      text: 'Bonjour Zoé\n\n- Candide : lundi 16 mars',
    });
    await t.librarian.notices.saveTemplate({ ...FRENCH, template: null });
    expect((await mailAfterBorrowing(t, reader, 'Zadig')).subject).toBe('What you borrowed');
  });

  it('keep titles and names as text', async () => {
    const t = await testLibrary();
    await t.librarian.notices.saveTemplate({ ...FRENCH, template });
    const { subject, text, html } = await mailAfterBorrowing(
      t,
      { name: 'Al\r\nBcc: <b>', language: 'fr' },
      '<i>Tom</i> & {name} $&',
    );
    expect(subject).toBe('1 prêt pour Al Bcc: <b>');
    expect(text).toContain('- <i>Tom</i> & {name} $&');
    expect(html).not.toMatch(/<[ib]>/);
  });

  it('are refused with a placeholder that does not exist, or a reset without its link', async () => {
    const { admin, librarian } = await testLibrary();
    await expect(
      librarian.notices.saveTemplate({ ...FRENCH, template: { ...template, line: '{titre}' } }),
    ).rejects.toThrow('cannot use {titre}. It can use {title}');
    const reset = {
      kind: 'password_reset',
      language: 'en',
      template: { subject: 'Hi', body: 'Hi', line: '' },
    };
    await expect(admin.notices.saveTemplate(reset)).rejects.toThrow('must contain {link}');
    expect(await refusalCodes(librarian.notices.saveTemplate(reset))).toEqual(['FORBIDDEN']);
  });
});

it('a test message says how it went', async () => {
  const t = await testLibrary();
  const post = await testPostOffice(t, ['email']);
  const send = (change) =>
    t.librarian.notices.sendTest({
      ...FRENCH,
      template,
      channel: 'email',
      to: 'desk@library.example',
      ...change,
    });
  await send();
  expect(post.email.sent).toMatchObject([{ subject: '2 prêt pour Sample Reader' }]);
  post.email.nextResults.push({ outcome: 'retry', reason: '535 Bad password' });
  await expect(send()).rejects.toThrow('It was not sent. 535 Bad password');
  expect(await refusalCodes(send({ to: 'a@one.example, b@two.example' }))).toEqual([
    'INVALID_INPUT',
  ]);
  expect(await refusalCodes(send({ channel: 'sms' }))).toEqual(['CHANNEL_NOT_SET_UP']);
});

it.for([
  ['(202) 555-0143', 'US', '+12025550143'],
  ['07400 123456', 'GB', '+447400123456'],
  ['0044 7400 123456', 'ES', '+447400123456'],
  ['Mobile: +34 612 34 56 78', 'US', '+34612345678'],
  ['555-0143', 'US', null],
  ['202-555-0143 ext. 12', 'US', null],
  ['ask her mother', 'US', null],
])('the number %s, written in %s, is %s', ([written, country, number]) => {
  expect(toE164(written, country)).toBe(number);
});
