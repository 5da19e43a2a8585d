import { formatMoney, isoDigits } from '@carrel/domain';
import { Brand, paletteFor, Select, TextField } from '@carrel/ui';
import type { ReactElement } from 'react';
import { imageUrl } from '../api';
import { t } from '../i18n';
import { NumberField } from '../shared/fields';
import { dotted } from '../shared/format';
import { policy } from '../shared/library';
import { Page, Section } from '../shared/page';
import { PictureField } from '../shared/picture-field';
import { currencyOptions } from '../shared/regions';
import { useForm } from '../shared/use-form';
import { ReviewDigitsButton } from './currency-digits';
import { SettingsForm } from './settings-form';

function exampleIn(locale: string, currency: string): string {
  const { settings } = policy();
  const unit =
    currency === settings.currency ? settings : { currency, currencyDigits: isoDigits(currency) };
  try {
    const today = new Date().toLocaleDateString(locale, { dateStyle: 'medium' });
    return dotted(today, formatMoney(123_450, unit, locale));
  } catch {
    return t('Such as en-US, en-GB or es-MX.');
  }
}

export function LibraryPage(): ReactElement {
  const form = useForm(policy().settings);
  const { field, values } = form;
  return (
    <Page title={t('Library')}>
      <SettingsForm form={form}>
        <Section
          title={t('Name and look')}
          lead={t('On the kiosk, in the catalog, and on receipts, notices and cards.')}
        >
          <div className="columns">
            <div className="stack">
              <TextField label={t('Library name')} isRequired {...field('name')} />
              <TextField
                label={t('Colour')}
                type="color"
                className="color-field"
                hint={t('It is darkened where text needs the contrast.')}
                {...field('brandColor')}
              />
            </div>
            <div className="stack">
              <div
                className="brand-preview"
                style={{ background: paletteFor(values.brandColor)['brand-deep'] }}
              >
                <Brand name={values.name} logoUrl={imageUrl(values.logoId)} />
              </div>
              <PictureField noun="logo" {...field('logoId')} />
            </div>
          </div>
        </Section>
        <Section title={t('Region and privacy')}>
          <div className="fields">
            <Select
              label={t('Currency')}
              hint={t('Fixed once anything is charged.')}
              options={currencyOptions()}
              {...field('currency')}
            />
            <TextField
              label={t('Language and region')}
              hint={exampleIn(values.locale, values.currency)}
              isRequired
              {...field('locale')}
            />
            <NumberField
              label={t('Days that reading history is kept')}
              className="double"
              hint={t('Empty: until it is erased. Older history is erased for good.')}
              {...field('historyDays')}
            />
          </div>
          <ReviewDigitsButton />
        </Section>
      </SettingsForm>
    </Page>
  );
}
