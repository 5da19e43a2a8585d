import { phrase } from '@carrel/domain';

export const OUT_OF_REACH = phrase(
  'This kiosk cannot reach the library’s system. Please go to the desk.',
);
export const PIN_FIRST = phrase('Enter your PIN first. Then scan your books.');
export const NO_CARD_NEEDED = phrase('No card is needed to return. Show the book’s label.');
export const CARD_FIRST = phrase('That is a book. Please show your library card first.');
export const CHOOSE_FIRST = phrase('Tap Borrow or Return first');
export const SHOW_AGAIN = phrase('Please show it again.');
export const UNKNOWN_NUMBER = phrase(
  'That is not one of this library’s cards or labels. Try again, or ask at the desk.',
);
export const OWN_CARD = phrase(
  'That is your card’s number. If a book has it too, please take the book to the desk.',
);
