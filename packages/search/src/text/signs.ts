const SIGNED_LETTER = /(?<![\p{L}\p{N}])([a-z])(\+\+|[#♯])(?![+#]|\p{L})/giu;
const CODE = /^0(\d{3})(43|35)$/;

/** "C++" and "C#" become numbers, which no engine corrects or takes for a longer "C". */
export function encodeSigns(text: string): string {
  if (!/[+#♯]/.test(text)) return text;
  return text.replace(SIGNED_LETTER, (_, letter: string, sign: string) => {
    const code = String(letter.toLowerCase().charCodeAt(0)).padStart(3, '0');
    return `0${code}${sign === '++' ? 43 : 35} `;
  });
}

export function isSignedLetter(word: string): boolean {
  const code = Number(CODE.exec(word)?.[1]);
  return code >= 97 && code <= 122;
}

export function decodeSigns(word: string): string {
  if (!isSignedLetter(word)) return word;
  return String.fromCharCode(Number(word.slice(1, 4))) + (word.endsWith('43') ? '++' : '#');
}
