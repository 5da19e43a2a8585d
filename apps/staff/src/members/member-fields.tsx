import { NOTICE_CHANNELS, tierOf, type NoticeChannel } from '@carrel/domain';
import { Checkbox, Select, TextField } from '@carrel/ui';
import type { ReactElement, ReactNode } from 'react';
import { CustomInputs } from '../custom-fields/inputs';
import type { CustomFormValues } from '../custom-fields/values';
import { t } from '../i18n';
import { OptionalSelect, OptionalText } from '../shared/fields';
import {
  branchOptions,
  hasBranches,
  policy,
  tierOptions,
  today,
  workingBranch,
} from '../shared/library';
import { languageOptions } from '../shared/regions';
import type { FormState } from '../shared/use-form';
import type { Account } from './account-summary';

export type MemberValues = Pick<
  Account,
  | 'name'
  | 'email'
  | 'phone'
  | 'address'
  | 'note'
  | 'tierId'
  | 'homeBranchId'
  | 'joinedOn'
  | 'expiresOn'
  | 'language'
  | 'noticeChannels'
  | 'keepsHistory'
> &
  CustomFormValues;

export const CHANNEL_NAMES: Record<NoticeChannel, string> = {
  email: t('Email'),
  sms: t('Text message'),
  push: t('Push'),
};

const CHANNEL_CHOICES: Record<NoticeChannel, string> = {
  email: t('By email'),
  sms: t('By text message'),
  push: t('By push'),
};

export function blankMember(): MemberValues {
  return {
    name: '',
    email: null,
    phone: null,
    address: null,
    note: null,
    tierId: tierOf(policy()).id,
    homeBranchId: workingBranch().id,
    joinedOn: today(),
    expiresOn: null,
    language: null,
    noticeChannels: ['email'],
    keepsHistory: true,
  };
}

interface MemberFieldsProps {
  form: Pick<FormState<MemberValues>, 'field' | 'flag' | 'values'>;
  /** More fields, to follow the tier. */
  children?: ReactNode;
}

export function MemberFields({ form, children }: MemberFieldsProps): ReactElement {
  const { field, flag, values } = form;
  const channels = field('noticeChannels');

  function setChannel(channel: NoticeChannel, isOn: boolean): void {
    channels.onChange(
      NOTICE_CHANNELS.filter((each) => (each === channel ? isOn : channels.value.includes(each))),
    );
  }

  return (
    <div className="fields">
      <TextField
        label={t('Name')}
        className="double"
        autoComplete="off"
        isRequired
        autoFocus
        {...field('name')}
      />
      <OptionalText label={t('Email')} inputMode="email" autoComplete="off" {...field('email')} />
      <OptionalText label={t('Phone')} type="tel" autoComplete="off" {...field('phone')} />
      <Select label={t('Tier')} options={tierOptions()} {...field('tierId')} />
      {hasBranches() && (
        <Select
          label={t('Home branch // of a member')}
          options={branchOptions()}
          {...field('homeBranchId')}
        />
      )}
      {children}
      <TextField
        label={t('Joined // the day that a member joined')}
        className="first"
        type="date"
        isRequired
        {...field('joinedOn')}
      />
      <OptionalText
        label={t('Expires // of a membership')}
        type="date"
        hint={t('Empty: never.')}
        {...field('expiresOn')}
      />
      <OptionalSelect
        label={t('Language of notices')}
        none={t('The library’s // language')}
        options={languageOptions(values.language)}
        {...field('language')}
      />
      <CustomInputs of="member" bind={field} />
      <OptionalText
        label={t('Address // postal')}
        className="double first"
        rows={2}
        autoComplete="off"
        {...field('address')}
      />
      <OptionalText
        label={t('Note for staff')}
        className="double"
        rows={2}
        hint={t('Shown at the desk with the card.')}
        {...field('note')}
      />
      <fieldset className="double">
        <legend className="ui-label">{t('Notices')}</legend>
        <div className="row choices">
          {NOTICE_CHANNELS.map((channel) => (
            <Checkbox
              key={channel}
              isSelected={channels.value.includes(channel)}
              onChange={(isOn) => setChannel(channel, isOn)}
            >
              {CHANNEL_CHOICES[channel]}
            </Checkbox>
          ))}
        </div>
      </fieldset>
      <div className="double">
        <Checkbox hint={t('Turning this off erases it so far.')} {...flag('keepsHistory')}>
          {t('Keep reading history')}
        </Checkbox>
      </div>
    </div>
  );
}
