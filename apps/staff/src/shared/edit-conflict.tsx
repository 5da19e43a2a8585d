import type { CustomValue } from '@carrel/domain';
import { Alert, Button } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useId, type ReactElement } from 'react';
import { fieldNamed, valueText } from '../custom-fields/values';
import { t } from '../i18n';
import { fieldName } from './field-names';
import { Loaded } from './loaded';
import { nameOf, type NamedCode } from './names';
import { differences, type FormState } from './use-form';

interface EditConflictProps<Values> {
  form: FormState<Values>;
  loadLatest: () => Promise<Values>;
}

function shown(name: string, value: unknown): string {
  const custom = fieldNamed(name);
  if (custom) return valueText(custom, value as CustomValue | null) || t('(empty)');
  // not translated: the ending of a field’s name
  if (name.endsWith('Id')) return t('another // cover, branch or tier, in an edit conflict');
  if (name === 'format' || name === 'condition') return nameOf(value as NamedCode);
  if (typeof value === 'boolean') return value ? t('yes') : t('no');
  return [value ?? []].flat().join('; ') || t('(empty)');
}

/** Shows where someone else's edit differs from this one, and lets neither be lost unseen. */
export function EditConflict<Values extends object>({
  form,
  loadLatest,
}: EditConflictProps<Values>): ReactElement {
  const latest = useQuery({ queryKey: ['conflict', useId()], queryFn: loadLatest, gcTime: 0 });

  function takeTheirs(theirs: Values): void {
    form.rebase(theirs);
    form.set(theirs);
  }

  return (
    <Alert tone="danger" title={t('Someone else changed this while you were editing')}>
      <Loaded query={latest}>
        {(theirs) => (
          <div className="stack conflict">
            <p>{t('Nothing of yours is saved yet. The saved record says:')}</p>
            <ul>
              {Object.entries(differences(form.values, theirs))
                .filter(([name]) => name !== 'version')
                .map(([name, value]) => (
                  <li key={name}>
                    <strong>{fieldNamed(name)?.name ?? fieldName(name)}:</strong>{' '}
                    {shown(name, value)}
                  </li>
                ))}
            </ul>
            <div className="row">
              <Button size="small" onPress={() => form.rebase(theirs)}>
                {t('Add my changes to theirs')}
              </Button>
              <Button size="small" onPress={() => takeTheirs(theirs)}>
                {t('Discard my changes')}
              </Button>
            </div>
          </div>
        )}
      </Loaded>
    </Alert>
  );
}
