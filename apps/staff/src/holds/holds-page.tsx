import { useQuery } from '@tanstack/react-query';
import { Printer } from 'lucide-react';
import type { ReactElement } from 'react';
import { Redirect, useParams } from 'wouter';
import { trpc } from '../api';
import { enqueue } from '../desk/scan-queue';
import { Conflicts } from '../conflicts/conflicts';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { hasBranches, workingBranch } from '../shared/library';
import { Page } from '../shared/page';
import { useScanTarget } from '../shared/scan-target';
import { printPullList } from './print-pull-list';
import { useWorkload } from './use-workload';
import { HoldShelf, PullList, ToClear, Transits, Unfillable } from './hold-lists';

const LISTS = new Map([
  ['pull', { list: PullList, lead: t('Fetch these, and scan each to set it aside.') }],
  ['shelf', { list: HoldShelf, lead: t('Waiting to be collected. Lend them at the desk.') }],
  [
    'clear',
    {
      list: ToClear,
      lead: t('Take these off the hold shelf, and scan each to see where it goes.'),
    },
  ],
  ['transits', { list: Transits, lead: t('Scan each copy as it arrives.') }],
  [
    'no-copy',
    {
      list: Unfillable,
      lead: t('No copy can fill these. Add one to the title, or cancel the hold.'),
    },
  ],
  [
    'conflicts',
    {
      list: Conflicts,
      lead: t(
        'Done at a desk, kiosk or self-check machine while it was offline, and not recorded yet.',
      ),
    },
  ],
]);

export function HoldsPage(): ReactElement {
  const { tab = '' } = useParams();
  const work = useWorkload();
  const branchId = workingBranch().id;
  const unfillable = useQuery(trpc.holds.unfillable.queryOptions({ branchId, limit: 1 })).data
    ?.total;
  const shown = LISTS.get(tab);
  useScanTarget((text) =>
    enqueue({
      kind: 'scan',
      text,
      mode: ['shelf', 'no-copy', 'conflicts'].includes(tab) ? 'look-up' : 'return',
    }),
  );
  if (!shown) return <Redirect to="/holds/pull" replace />;
  return (
    <Page
      title={t('Holds')}
      lead={shown.lead}
      actions={
        tab === 'pull' && (
          <ActionButton
            icon={Printer}
            isDisabled={!work?.pulls}
            run={() => printPullList(branchId)}
          >
            {t('Print the list')}
          </ActionButton>
        )
      }
      tabs={[
        { to: '/holds/pull', label: t('Pull list'), count: work?.pulls },
        { to: '/holds/shelf', label: t('Hold shelf'), count: work?.onHoldShelf },
        {
          to: '/holds/clear',
          label: t('To clear // copies on the hold shelf'),
          count: work?.toClear,
        },
        hasBranches() && { to: '/holds/transits', label: t('Transits'), count: work?.transits },
        (Boolean(unfillable) || tab === 'no-copy') && {
          to: '/holds/no-copy',
          label: t('No copy left // holds'),
          count: unfillable,
        },
        { to: '/holds/conflicts', label: t('Offline conflicts'), count: work?.conflicts },
      ]}
    >
      <shown.list branchId={branchId} />
    </Page>
  );
}
