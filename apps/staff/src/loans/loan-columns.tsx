import { absorbSecondTap, Button, type Outputs } from '@carrel/ui';
import type { ReactElement } from 'react';
import { itemName, type Item } from '../desk/desk-state';
import { enqueue } from '../desk/scan-queue';
import { t } from '../i18n';
import { date, dotted, money } from '../shared/format';
import { renewOnce } from './renew-once';

export type Loan = Outputs['loans']['get'];

export function DueDate({ loan }: { loan: Loan }): ReactElement {
  const { overdue, dueOn, accruingFine } = loan;
  if (!overdue) return <>{t('Due {date}', { date: date(dueOn) })}</>;
  return (
    <span className="late">
      {dotted(t('Was due {date}', { date: date(dueOn) }), accruingFine > 0 && money(accruingFine))}
    </span>
  );
}

/** They go through the desk's queue, so a hold or a refusal is pinned as it is for a scan. */
export function LoanButtons({ loan }: { loan: Loan }): ReactElement {
  const { copyId, barcode, title, issue } = loan;
  const item: Item = { copyId, barcode, title, issue };
  return (
    <span className="row-actions">
      <Button
        size="small"
        variant="quiet"
        aria-label={t('Renew {title}', { title: itemName(item) })}
        onPress={(press) => {
          absorbSecondTap(press);
          renewOnce([item]);
        }}
      >
        {t('Renew')}
      </Button>
      <Button
        size="small"
        variant="quiet"
        aria-label={t('Return {title}', { title: itemName(item) })}
        onPress={() => enqueue({ kind: 'return', item })}
      >
        {t('Return // a button')}
      </Button>
    </span>
  );
}
