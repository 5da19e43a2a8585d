import { Converter } from 'opencc-js/t2cn';

const HAN = /\p{sc=Han}/gu;
const known = new Map<string, string>();
let convert: ((text: string) => string) | undefined;

/** One character at a time, so that a part of a title is folded as it is within the whole. */
export function simplifyChinese(text: string): string {
  return text.replace(HAN, (character) => {
    convert ??= Converter({ from: 'tw', to: 'cn' });
    const simplified = known.get(character) ?? convert(character);
    known.set(character, simplified);
    return simplified;
  });
}
