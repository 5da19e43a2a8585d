import { phrase, type Format } from '@carrel/domain';

export const FORMAT_NAMES: Record<Format, string> = {
  hardcover: phrase('Hardcover'),
  paperback: phrase('Paperback'),
  ebook: phrase('Ebook'),
  audiobook: phrase('Audiobook'),
  dvd: phrase('DVD'),
  magazine: phrase('Magazine'),
  newspaper: phrase('Newspaper'),
  journal: phrase('Journal'),
};
