import type { LabelFormat } from '@carrel/domain';
import { Button } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { policy } from '../shared/library';
import { Page, Section } from '../shared/page';
import './barcodes.css';
import { Clashes } from './clashes';
import { FormatWords } from './format-words';
import { BarcodeKindsForm } from './kinds-form';
import { TryLabel } from './try-label';

function remove(format: LabelFormat): void {
  confirm({
    title: t('Remove this rule?'),
    body: t('Labels and cards that need it will find nothing. No record changes.'),
    label: t('Remove'),
    isDangerous: true,
    run: () => client.barcodes.removeFormat.mutate(format),
  });
}

function Formats(): ReactNode {
  const { labelFormats } = policy().settings;
  if (labelFormats.length === 0) return null;
  return (
    <Section
      title={t('Rules for labels')}
      lead={t(
        'A record’s own number always works too, and is what Carrel prints on new labels and cards.',
      )}
    >
      <ul className="rows">
        {labelFormats.map((format) => (
          <li key={JSON.stringify(format)}>
            <FormatWords format={format} />
            <Button size="small" variant="quiet" onPress={() => remove(format)}>
              {t('Remove')}
            </Button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function BarcodesPage(): ReactElement {
  return (
    <Page title={t('Barcodes')}>
      <TryLabel />
      <Formats />
      <Clashes />
      <BarcodeKindsForm />
    </Page>
  );
}
