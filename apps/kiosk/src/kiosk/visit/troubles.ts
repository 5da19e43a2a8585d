import { phrase } from '@carrel/domain';

export const OUT_OF_REACH = phrase(
  'This kiosk cannot reach the library’s system. Please go to the desk.',
);
export const PIN_FIRST = phrase('Enter your PIN first. Then scan your books.');
export const NO_CARD_NEEDED = phrase('No card is needed to return. Show the book’s label.');
