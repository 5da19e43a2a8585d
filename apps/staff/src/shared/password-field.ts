import { t } from '../i18n';

/** Spread into a text field in which someone chooses a password. */
export const PASSWORD_FIELD = {
  type: 'password',
  autoComplete: 'new-password',
  minLength: 10,
  isRequired: true,
  hint: t('At least 10 characters. A few words are easy to remember.'),
} as const;
