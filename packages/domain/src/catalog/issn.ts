function checkCharacter(digits: string): string {
  const sum = Array.from(digits).reduce((total, digit, at) => total + Number(digit) * (8 - at), 0);
  return '0123456789X'.charAt((11 - (sum % 11)) % 11);
}

/** The ISSN in the barcode on a periodical's cover, which may end in the number. */
function fromCoverBarcode(code: string): string | null {
  const digits = Array.from(code.slice(0, 13), Number);
  const sum = digits.reduce((total, digit, at) => total + digit * (at % 2 === 0 ? 1 : 3), 0);
  const stem = code.slice(3, 10);
  return sum % 10 === 0 ? stem + checkCharacter(stem) : null;
}

/** A valid ISSN as it is printed, `0028-0836`; null for anything else. */
export function toIssn(text: string): string | null {
  const compact = text.replace(/[\s\p{Pd}]/gu, '').toUpperCase();
  const issn = /^977\d{10}(\d\d|\d{5})?$/.test(compact) ? fromCoverBarcode(compact) : compact;
  if (issn === null || !/^(?!0{8})\d{7}[\dX]$/.test(issn)) return null;
  return issn.endsWith(checkCharacter(issn.slice(0, 7)))
    ? `${issn.slice(0, 4)}-${issn.slice(4)}`
    : null;
}
