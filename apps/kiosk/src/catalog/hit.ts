import type { Outputs } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';

export type Hit = Outputs['catalog']['similar'][number];
/** Wraps a title's name in whatever opens it: a link on a phone, a button at a kiosk. */
export type TitleOpener = (titleId: string, name: ReactNode) => ReactElement;

export function yearOf({ publicationDate }: Hit): string | undefined {
  return publicationDate?.match(/^-?\d+/)?.[0];
}
