import type { Outputs } from '@carrel/ui';
import { BookCopy, BookMarked, BookUp, Coins, Package, Users, type LucideIcon } from 'lucide-react';
import { t } from '../i18n';

export type ImportDetails = Outputs['imports']['get'];
export type ImportKind = ImportDetails['kind'];
export type ImportOptions = ImportDetails['options'];

interface KindWording {
  label: string;
  icon: LucideIcon;
  /** It names columns as a file must head them, so those words stay English in every language. */
  hint: string;
  dropLabel: string;
  /** Heads the number of records that an import creates. */
  createdLabel: string;
}

/** In the order in which a library moves in. */
export const KINDS: Record<ImportKind, KindWording> = {
  catalog: {
    label: t('Catalog'),
    icon: BookCopy,
    dropLabel: t('Drop a file of catalog here'),
    createdLabel: t('New titles'),
    hint: t('MARC from another system, or a spreadsheet with title, author, isbn and barcode.'),
  },
  members: {
    label: t('Members'),
    icon: Users,
    dropLabel: t('Drop a file of members here'),
    createdLabel: t('New members'),
    hint: t('A spreadsheet with card, name, email and tier, or Koha’s patron file.'),
  },
  loans: {
    label: t('Loans'),
    icon: BookUp,
    dropLabel: t('Drop a file of loans here'),
    createdLabel: t('New loans'),
    hint: t('What is out now: card, barcode and due date.'),
  },
  holds: {
    label: t('Holds'),
    icon: BookMarked,
    dropLabel: t('Drop a file of holds here'),
    createdLabel: t('New holds'),
    hint: t('Who is waiting: card, and a barcode, ISBN or title.'),
  },
  balances: {
    label: t('Balances'),
    icon: Coins,
    dropLabel: t('Drop a file of balances here'),
    createdLabel: t('New balances'),
    hint: t('What members owe: card and amount.'),
  },
  everything: {
    label: t('Everything // a whole library'),
    icon: Package,
    dropLabel: t('Drop the zip of a whole library here'),
    createdLabel: t('New records'),
    hint: t(
      'In place of all the above: the zip of another Carrel library. Only into an empty one.',
    ),
  },
};

export function isRunning({ status }: Pick<ImportDetails, 'status'>): boolean {
  return status === 'previewing' || status === 'importing' || status === 'undoing';
}

/** Nothing of it is in the library yet. */
export function isDraft({ status }: Pick<ImportDetails, 'status'>): boolean {
  return status === 'uploaded' || status === 'previewing' || status === 'previewed';
}

/** A link cannot carry the header that names the app, so its address does. */
export function downloadUrl(path: string): string {
  return `${path}${path.includes('?') ? '&' : '?'}app=staff`;
}

export interface ReadingProps {
  record: ImportDetails;
  /** Checks the file again with these options changed. */
  previewWith: (change: ImportOptions) => void;
}

type Findings = NonNullable<ImportDetails['description']>;
export type FileColumn = Findings['columns'][number];
export type FileWord = Findings['words'][number];

/** An empty column loses nothing. */
export function isLeftOut({ field, filled }: FileColumn): boolean {
  return field === null && filled > 0;
}
