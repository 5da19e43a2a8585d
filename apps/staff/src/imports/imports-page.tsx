import type { ReactElement } from 'react';
import { useRoute } from 'wouter';
import { t } from '../i18n';
import { Page } from '../shared/page';
import { ExportList } from './export-list';
import { ImportList } from './import-list';
import { ImportPage } from './import-page';
import './imports.css';

const TABS = [
  { to: '/imports', label: t('Import') },
  { to: '/imports/export', label: t('Export') },
];

export function ImportsPage(): ReactElement {
  const [, params] = useRoute('/imports/:part');
  if (params && params.part !== 'export')
    return <ImportPage key={params.part} importId={params.part} />;
  return (
    <Page title={t('Import and export')} tabs={TABS}>
      {params ? <ExportList /> : <ImportList />}
    </Page>
  );
}
