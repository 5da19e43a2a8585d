import { BARCODE_KINDS, type BarcodeKind } from '@carrel/domain';
import { Alert, Checkbox } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { BARCODE_KIND_NAMES } from '../shared/barcode-kinds';
import { policy } from '../shared/library';
import { Section } from '../shared/page';
import { useForm } from '../shared/use-form';
import { SettingsForm } from '../settings/settings-form';

const HINTS: Partial<Record<BarcodeKind, string>> = {
  code39FullAscii: t('For lower-case letters. If your labels use it, switch plain Code 39 off.'),
  code128: t('The labels and cards that Carrel prints, and the card on a phone.'),
  telepenAlpha: t('The same bars as numeric. With both on, a few labels cannot be read.'),
  ean13: t('Shop barcodes. A book’s ISBN is always read.'),
};

export function BarcodeKindsForm(): ReactElement {
  const form = useForm(policy().settings);
  const { value: kinds, onChange } = form.field('barcodeKinds');

  function choose(kind: BarcodeKind, isOn: boolean): void {
    onChange(BARCODE_KINDS.filter((each) => (each === kind ? isOn : kinds.includes(each))));
  }

  return (
    <SettingsForm form={form}>
      <Section
        title={t('Barcodes that cameras read')}
        lead={t(
          'At kiosks and in this app. Switch off the kinds that your labels and cards do not use, and keep at least one.',
        )}
      >
        <div className="columns barcode-kinds">
          {BARCODE_KINDS.map((kind) => (
            <Checkbox
              key={kind}
              hint={HINTS[kind]}
              isSelected={kinds.includes(kind)}
              isDisabled={kinds.length === 1 && kinds.includes(kind)}
              onChange={(isOn) => choose(kind, isOn)}
            >
              {BARCODE_KIND_NAMES[kind]}
            </Checkbox>
          ))}
        </div>
        {!kinds.includes('code128') && (
          <Alert tone="warning">
            {t('Without Code 128, cameras cannot read the labels and cards that Carrel prints.')}
          </Alert>
        )}
      </Section>
    </SettingsForm>
  );
}
