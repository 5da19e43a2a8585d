import { Button, TextField } from '@carrel/ui';
import { IdCard, ScanBarcode } from 'lucide-react';
import type { ReactElement } from 'react';
import { client } from '../api';
import { BarcodeField } from '../barcodes/barcode-field';
import { customEditOf } from '../custom-fields/values';
import { serveAtDesk } from '../desk/serve-at-desk';
import { t } from '../i18n';
import { printLabelsFor, queueLabels } from '../labels/print-queue';
import { openDialog, useCloseDialog } from '../shared/dialogs';
import { Form } from '../shared/form';
import { go } from '../shared/go';
import { LinkButton, Page } from '../shared/page';
import { SecretDialog } from '../shared/secret-dialog';
import { useUrlState } from '../shared/url-state';
import { IGNORES_ENTER, useForm } from '../shared/use-form';
import { blankMember, MemberFields, type MemberValues } from './member-fields';

export const TO_MEMBERS = { to: '/members', label: t('Members') };

function NextSteps({ memberId }: { memberId: string }): ReactElement {
  const close = useCloseDialog();
  return (
    <>
      <Button
        icon={IdCard}
        onPress={() => {
          close();
          printLabelsFor('memberIds', [memberId]);
        }}
      >
        {t('Print the card')}
      </Button>
      <Button
        icon={ScanBarcode}
        onPress={() => {
          close();
          serveAtDesk(memberId);
        }}
      >
        {t('Lend now')}
      </Button>
    </>
  );
}

export function RegisterPage(): ReactElement {
  const scanned = useUrlState().get('card') ?? '';
  const form = useForm<MemberValues & { card: string; pin: string }>({
    ...blankMember(),
    card: scanned,
    pin: '',
  });

  async function register(): Promise<void> {
    const own = { card: form.values.card.trim() || undefined, pin: form.values.pin || undefined };
    const { memberId, card, pin } = await client.members.register.mutate({
      ...form.values,
      ...own,
      custom: customEditOf('member', form.values),
    });
    if (!own.card) queueLabels('memberIds', [memberId]);
    go(`/members/${memberId}`);
    openDialog(
      <SecretDialog
        title={t('{name} is registered', { name: form.values.name })}
        secrets={{ [t('Card')]: card, [t('PIN')]: pin ?? own.pin ?? null }}
        actions={<NextSteps memberId={memberId} />}
      >
        {t(
          'Give them the PIN now: it is not shown again. It signs them in at a kiosk and on their phone.',
        )}
      </SecretDialog>,
    );
  }

  return (
    <Page title={t('Register a member')} back={TO_MEMBERS}>
      <Form
        form={form}
        onSubmit={register}
        submitLabel={t('Register')}
        actions={
          <LinkButton to="/members" variant="quiet">
            {t('Cancel')}
          </LinkButton>
        }
      >
        <div className="card">
          <MemberFields form={form}>
            <BarcodeField
              of="card"
              label={t('Card')}
              hint={t('Scan one, or leave empty for a new one.')}
              autoComplete="off"
              inputProps={IGNORES_ENTER}
              {...form.field('card')}
            />
            <TextField
              label={t('PIN')}
              hint={t('4 to 12 digits, or empty for a random one.')}
              autoComplete="off"
              inputMode="numeric"
              {...form.field('pin')}
            />
          </MemberFields>
        </div>
      </Form>
    </Page>
  );
}
