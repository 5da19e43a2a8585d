import { Badge, type Tone } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import type { ImportDetails } from './kinds';

const STATUSES: Record<ImportDetails['status'], { label: string; tone: Tone }> = {
  uploaded: { label: t('Not imported'), tone: 'neutral' },
  previewing: { label: t('Checking'), tone: 'info' },
  previewed: { label: t('Ready to import'), tone: 'info' },
  importing: { label: t('Importing'), tone: 'info' },
  imported: { label: t('Imported // of an import'), tone: 'success' },
  interrupted: { label: t('Interrupted // of an import'), tone: 'warning' },
  undoing: { label: t('Undoing'), tone: 'info' },
  undone: { label: t('Undone // of an import'), tone: 'neutral' },
};

export function ImportStatus({ status }: Pick<ImportDetails, 'status'>): ReactElement {
  return <Badge tone={STATUSES[status].tone}>{STATUSES[status].label}</Badge>;
}
