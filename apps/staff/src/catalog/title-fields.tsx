import type { Format, TitleDetails } from '@carrel/domain';
import { TextField } from '@carrel/ui';
import { useState, type ReactElement } from 'react';
import { CustomInputs } from '../custom-fields/inputs';
import type { CustomFormValues } from '../custom-fields/values';
import { t } from '../i18n';
import { ListField, NumberField, OptionalSelect, OptionalText } from '../shared/fields';
import { Cover } from '../shared/links';
import { PictureField } from '../shared/picture-field';
import { languageOptions } from '../shared/regions';
import { IGNORES_ENTER, type FormState } from '../shared/use-form';

export interface TitleValues extends TitleDetails, CustomFormValues {
  coverId: string | null;
}

const SEVERAL = t('Put a semicolon between several.');
const SERIAL_FORMATS: readonly Format[] = ['magazine', 'newspaper', 'journal'];

interface TitleFieldsProps {
  form: Pick<FormState<TitleValues>, 'field' | 'values'>;
  /** Those of its copies. Only a serial is asked for an ISSN. */
  formats: Format[];
  /** Keeps all but the essentials behind a press. */
  isBrief?: boolean;
}

export function TitleFields({ form, formats, isBrief }: TitleFieldsProps): ReactElement {
  const { values, field } = form;
  const isFilled = values.summary !== null || values.subjects.length > 0 || values.pages !== null;
  // The field must not vanish while its last ISSN is being retyped.
  const [hadIssn, setHadIssn] = useState(false);
  if (!hadIssn && values.issns.length > 0) setHadIssn(true);
  const asksIssn = hadIssn || formats.some((format) => SERIAL_FORMATS.includes(format));
  return (
    <div className="card title-form">
      <div className="stack">
        <Cover title={{ ...values, title: values.title || t('Cover') }} width="7.5rem" />
        <PictureField noun="cover" {...field('coverId')} />
      </div>
      <div className="stack">
        <div className="fields">
          <TextField label={t('Title')} className="wide" isRequired {...field('title')} />
          <ListField label={t('Authors')} className="wide" hint={SEVERAL} {...field('authors')} />
          <ListField label="ISBN" inputProps={IGNORES_ENTER} {...field('isbns')} />
          {asksIssn && (
            <ListField label={t('ISSN')} inputProps={IGNORES_ENTER} {...field('issns')} />
          )}
          <OptionalText label={t('Publisher')} {...field('publisher')} />
          <OptionalText
            label={t('Published // when a title was')}
            placeholder={t('Year, or YYYY-MM-DD')}
            {...field('publicationDate')}
          />
          <OptionalSelect
            label={t('Language')}
            none={t('Not recorded // of a language')}
            options={languageOptions(values.language)}
            {...field('language')}
          />
          <CustomInputs of="title" bind={field} />
        </div>
        <details open={!isBrief || isFilled}>
          <summary>{t('More about the title')}</summary>
          <div className="fields">
            <OptionalText label={t('Edition')} {...field('edition')} />
            <NumberField label={t('Pages')} {...field('pages')} />
            <OptionalText label={t('Series')} {...field('series')} />
            <OptionalText label={t('Number in series')} {...field('seriesNumber')} />
            <ListField
              label={t('Subjects')}
              className="double"
              hint={SEVERAL}
              {...field('subjects')}
            />
            <OptionalText label={t('Category')} {...field('category')} />
            <ListField label={t('Tags')} {...field('tags')} />
            <ListField
              label={t('Other titles')}
              className="double"
              hint={t('Such as the title in its own script.')}
              {...field('alternateTitles')}
            />
            <ListField
              label={t('Authors in their own script')}
              className="double"
              {...field('alternateAuthors')}
            />
            <OptionalText label={t('Summary')} className="wide" rows={3} {...field('summary')} />
          </div>
        </details>
      </div>
    </div>
  );
}
