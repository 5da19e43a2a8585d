import { CUSTOM_OWNERS, type CustomOwner } from '@carrel/domain';
import { Badge, Button, EmptyState, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Plus, TextCursorInput } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { client, trpc } from '../api';
import { t } from '../i18n';
import { act, confirm, MoreMenu } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { number } from '../shared/format';
import { Loaded } from '../shared/loaded';
import { Page, Section } from '../shared/page';
import { Table } from '../shared/table';
import { FieldDialog, OWNER_NAMES, TYPE_NAMES } from './field-dialog';

type Listed = Outputs['customFields']['list'][number];

const EMPTY = { icon: TextCursorInput, title: t('No custom fields') };

function askToRemove({ id: fieldId, name, records }: Listed): void {
  confirm({
    title: t('Remove the field {name}?', { name }),
    body:
      records === 0
        ? t('No record has a value in it.')
        : t(
            '{count, plural, one {# record has} other {# records have}} a value in it. Removing the field erases its values for good.',
            { count: records },
          ),
    label: t('Remove the field'),
    isDangerous: true,
    run: () => client.customFields.remove.mutate({ fieldId, eraseValues: records > 0 }),
  });
}

function fieldMenu(fields: Listed[], field: Listed): ReactElement {
  const at = fields.indexOf(field);
  const moveTo = (position: number): void =>
    void act(() => client.customFields.move.mutate({ fieldId: field.id, position }));
  return (
    <MoreMenu
      label={t('More for {name}', { name: field.name })}
      actions={[
        { label: t('Edit'), onAction: () => openDialog(<FieldDialog field={field} />) },
        at > 0 && { label: t('Move up'), onAction: () => moveTo(at - 1) },
        at < fields.length - 1 && { label: t('Move down'), onAction: () => moveTo(at + 1) },
        { label: t('Remove'), onAction: () => askToRemove(field) },
      ]}
    />
  );
}

function FieldsOf({ of, all }: { of: CustomOwner; all: Listed[] }): ReactNode {
  const fields = all.filter((field) => field.of === of);
  if (fields.length === 0) return null;
  return (
    <Section title={OWNER_NAMES[of]}>
      <div className="custom-fields">
        <Table
          label={OWNER_NAMES[of]}
          rows={fields}
          columns={[
            {
              header: t('Name'),
              cell: ({ name, shownToPatrons }) => (
                <>
                  <strong>{name}</strong> {shownToPatrons && <Badge>{t('Shown to patrons')}</Badge>}
                </>
              ),
            },
            {
              header: t('Type // of a custom field'),
              cell: ({ type, choices }) => (
                <>
                  {TYPE_NAMES[type]}
                  <small className="clamp">{choices.map(({ name }) => name).join(' · ')}</small>
                </>
              ),
            },
            { header: t('With a value'), kind: 'number', cell: ({ records }) => number(records) },
            { header: t('Actions'), kind: 'actions', cell: (field) => fieldMenu(fields, field) },
          ]}
          empty={EMPTY}
        />
      </div>
    </Section>
  );
}

function Fields({ all }: { all: Listed[] }): ReactNode {
  if (all.length > 0) return CUSTOM_OWNERS.map((of) => <FieldsOf key={of} of={of} all={all} />);
  return (
    <div className="card">
      <EmptyState {...EMPTY}>
        <p>{t('Add one for a title’s reading level, a copy’s donor or a member’s class.')}</p>
      </EmptyState>
    </div>
  );
}

export function CustomFieldsPage(): ReactElement {
  const query = useQuery(trpc.customFields.list.queryOptions());
  return (
    <Page
      title={t('Custom fields')}
      lead={t(
        'Your own details on titles, copies and members, in their forms, filters and exports.',
      )}
      actions={
        <Button variant="primary" icon={Plus} onPress={() => openDialog(<FieldDialog />)}>
          {t('Add a field')}
        </Button>
      }
    >
      <Loaded query={query}>{(all) => <Fields all={all} />}</Loaded>
    </Page>
  );
}
