import { foldText } from './fold';

/** Text as someone typed or pasted it, on one line and without what cannot be seen. */
export function tidyWording(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replace(/[\p{Cs}\p{Bidi_Control}\u00ad\u200b]/gu, '')
    .normalize()
    .trim();
}

/** The same for texts that differ only in case, accents or punctuation. "C", "C++" and "C#" differ. */
export function wordingKey(text: string): string {
  return (foldText(text).match(/[\p{L}\p{N}][\p{L}\p{N}\p{M}]*[+#]*/gu) ?? []).join(' ');
}
