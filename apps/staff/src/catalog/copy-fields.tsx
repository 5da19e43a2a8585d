import { BLANK_COPY, CONDITIONS, FORMATS, type CopyDetails } from '@carrel/domain';
import { Checkbox, Select } from '@carrel/ui';
import type { ReactElement } from 'react';
import { BarcodeField } from '../barcodes/barcode-field';
import { CustomInputs } from '../custom-fields/inputs';
import { formValuesOf, type CustomFormValues } from '../custom-fields/values';
import { t } from '../i18n';
import { MoneyField, OptionalText } from '../shared/fields';
import { branchOptions, hasBranches, workingBranch } from '../shared/library';
import { optionsOf } from '../shared/names';
import { IGNORES_ENTER, type FormState } from '../shared/use-form';

export interface CopyValues extends CopyDetails, CustomFormValues {
  homeBranchId: string;
}

export function blankCopy(): CopyValues {
  return {
    ...BLANK_COPY,
    barcode: '',
    homeBranchId: workingBranch().id,
    ...formValuesOf('copy', null),
  };
}

interface CopyFieldsProps {
  form: Pick<FormState<CopyValues>, 'field' | 'flag' | 'values'>;
  copyId?: string;
  isNew?: boolean;
  takesFocus?: boolean;
}

export function CopyFields({ form, copyId, isNew, takesFocus }: CopyFieldsProps): ReactElement {
  const { field, flag, values } = form;
  const canBeDigital = values.format === 'ebook' || values.format === 'audiobook';
  return (
    <div className="fields">
      <BarcodeField
        of="copy"
        ownerId={copyId}
        label={t('Barcode')}
        isRequired={!isNew}
        autoFocus={takesFocus}
        hint={isNew && t('Scan it, or leave empty for a new one.')}
        inputProps={IGNORES_ENTER}
        {...field('barcode')}
      />
      <Select label={t('Format')} options={optionsOf(FORMATS)} {...field('format')} />
      <Select
        label={t('Condition // of a copy')}
        options={optionsOf(CONDITIONS)}
        {...field('condition')}
      />
      <MoneyField label={t('Price')} hint={t('Charged if it is lost.')} {...field('price')} />
      <OptionalText label={t('Call number')} {...field('callNumber')} />
      <OptionalText label={t('Rack')} {...field('rack')} />
      <OptionalText label={t('Shelf')} {...field('shelf')} />
      <OptionalText label={t('Collection')} {...field('collection')} />
      <OptionalText label={t('Issue or volume')} {...field('issue')} />
      <OptionalText label={t('Purchase date')} type="date" {...field('purchaseDate')} />
      {hasBranches() && (
        <Select label={t('Home branch')} options={branchOptions()} {...field('homeBranchId')} />
      )}
      <OptionalText
        label={t('Note for staff')}
        className={hasBranches() ? undefined : 'double'}
        {...field('note')}
      />
      <CustomInputs of="copy" bind={field} />
      {canBeDigital && (
        <OptionalText
          label={t('Link // a web address')}
          type="url"
          className="wide"
          hint={t('Where the borrower reads or listens. Only they see it.')}
          {...field('link')}
        />
      )}
      <div className="row wide choices">
        <Checkbox {...flag('referenceOnly')}>{t('Reference only')}</Checkbox>
        <Checkbox {...flag('rare')}>{t('Rare: lent only with an override')}</Checkbox>
      </div>
    </div>
  );
}
