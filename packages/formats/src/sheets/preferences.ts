import { NOTICE_CHANNELS, phrase, type NoticeChannel } from '@carrel/domain';
import { stated, type MemberPreferences } from '../entries';
import { readLanguage } from '../values/language';
import { FLAG_WORDS } from '../words/flag-words';
import type { Cells } from './cells';
import { field } from './field';

export const PREFERENCE_FIELDS = {
  language: field(phrase('Language'), 'language preferred-language'),
  noticeChannels: field(phrase('Notices by'), '=noticechannels'),
  keepsHistory: field(phrase('Keeps a reading history'), '=keepshistory', FLAG_WORDS),
};

const LANGUAGE_TAG = /^[a-z]{2}(-[A-Za-z0-9]{2,8}){0,3}$/;

function channelsOf(text: string): NoticeChannel[] | null {
  if (text.toLowerCase() === 'none') return [];
  const words = text.toLowerCase().split(/[\s|,;]+/);
  const channels = words.flatMap((word) => NOTICE_CHANNELS.filter((known) => known === word));
  return channels.length === words.length ? [...new Set(channels)] : null;
}

function languageOf(row: Cells<keyof typeof PREFERENCE_FIELDS>): string | null {
  // Koha's word for the library's language.
  if (row.text('language') === 'default') return null;
  return row.optional('language', 'language', (text) =>
    LANGUAGE_TAG.test(text) ? text : readLanguage(text),
  );
}

/** What a member has chosen for themselves. */
export function readPreferences(row: Cells<keyof typeof PREFERENCE_FIELDS>): MemberPreferences {
  return stated<MemberPreferences>({
    language: languageOf(row),
    noticeChannels: row.optional('noticeChannels', 'status', channelsOf),
    keepsHistory: row.flag('keepsHistory'),
  });
}
