import { COPY_STATUSES } from '@carrel/domain';
import type { ReactElement } from 'react';
import { customFilters } from '../custom-fields/filter-state';
import { CustomFilters } from '../custom-fields/filters';
import { t } from '../i18n';
import { BranchFilter, SearchFilter, SelectFilter } from '../shared/filters';
import { optionsOf } from '../shared/names';
import { useUrlState } from '../shared/url-state';
import { CatalogFrame } from './catalog-frame';
import { CopyTable } from './copy-table';

export function CopiesPage(): ReactElement {
  const url = useUrlState();
  const filter = {
    rack: url.get('rack'),
    collection: url.get('collection'),
    branchId: url.get('branch'),
    status: url.oneOf('status', COPY_STATUSES),
    order: url.oneOf('order', ['oldest', 'shelf']) ?? ('newest' as const),
    custom: customFilters('copy', url),
  };
  const orders = [
    { value: 'oldest', label: t('Oldest first') },
    { value: 'shelf', label: t('Shelf order') },
  ];
  return (
    <CatalogFrame>
      <div className="toolbar">
        <SearchFilter name="rack" label={t('Rack')} />
        <SearchFilter name="collection" label={t('Collection')} />
        <SelectFilter
          name="status"
          label={t('Status')}
          none={t('Any status')}
          options={optionsOf(COPY_STATUSES)}
        />
        <BranchFilter />
        <SelectFilter
          name="order"
          label={t('Order // of a list')}
          none={t('Newest first')}
          options={orders}
        />
        <CustomFilters of="copy" />
      </div>
      <CopyTable filter={filter} />
    </CatalogFrame>
  );
}
