import { createHash } from 'node:crypto';
import type { Candidate } from '../engine';
import { rememberFor } from '../text/remember';
import { personKey, readName } from './names';
import { splitTitle } from './profile';
import { sensesOf } from './tokens';

/** Subtitles that describe a book or its edition. Any other may name another book of a set. */
const DESCRIPTIONS = [
  /^\W*(?:or|(?:una )?novela|roman)\b/i,
  /^\W*an? (?:\S+ ){0,2}(?:novel|memoir|story|tale|romance|play|history|biography|thriller|mystery)\b/i,
  /\b(?:edition|edición|illustrated|translated|annotated|unabridged|large print)\b/i,
];
const PART =
  /\b(?:vol(?:ume)?|v|part|pt|book|tome?o?|band|no)\b\.? ?(?:\d+|[ivxl]+|one|two|three)\b/gi;

function hashOfWork({ id, titles: [title = ''], authors: [author], series }: Candidate): string {
  const { main, subtitle } = splitTitle(title);
  const distinct = DESCRIPTIONS.some((pattern) => pattern.test(subtitle)) ? '' : subtitle;
  const brackets = series.length > 0 ? '' : title.slice(main.length + subtitle.length);
  const parts = ((distinct ? '' : subtitle) + brackets).match(PART) ?? [];
  const who = author ? personKey(readName(author)) : id;
  const what = sensesOf([main, distinct, ...parts].join(';'));
  // The volumes of a manga all have the series' name for a title.
  const volume = series.find(({ name }) => sensesOf(name).join() === sensesOf(main).join())?.number;
  if (volume && volume !== 1) what.push(`#${volume}`);
  return createHash('md5')
    .update([who, ...what].join(' '))
    .digest('hex')
    .slice(0, 16);
}

/** The same for the editions of one work: one author, one title and one volume. */
export const workKey = rememberFor(hashOfWork);
