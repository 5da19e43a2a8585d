import { Alert, type ButtonProps } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { KeyRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { trpc } from '../api';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { offerFirstPins } from './issue-dialog';

/** A library where everybody has a PIN is shown nothing about first ones. */
export function useCountWithoutPin(): number {
  return useQuery(trpc.firstPins.count.queryOptions()).data ?? 0;
}

interface IssueButtonProps extends Pick<ButtonProps, 'size'> {
  /** Whom it is for. Without it, everybody who has no PIN. */
  load?: () => Promise<{ id: string }[]>;
}

export function IssueButton({ load, size }: IssueButtonProps): ReactElement {
  async function offer(): Promise<void> {
    const chosen = await load?.();
    await offerFirstPins(chosen?.map(({ id }) => id));
  }

  return (
    <ActionButton size={size} icon={KeyRound} run={offer}>
      {t('Issue first PINs')}
    </ActionButton>
  );
}

export function OfferAfterImport(): ReactElement | null {
  const count = useCountWithoutPin();
  if (count === 0) return null;
  return (
    <Alert
      title={t('{count, plural, one {# member has} other {# members have}} no PIN', { count })}
      action={<IssueButton />}
    >
      {t('They need one to sign in at a kiosk or on their phone.')}
    </Alert>
  );
}
