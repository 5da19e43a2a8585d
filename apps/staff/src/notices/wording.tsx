import { Select } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { useState, type ReactElement } from 'react';
import { trpc } from '../api';
import { t } from '../i18n';
import { dotted } from '../shared/format';
import { policy } from '../shared/library';
import { Loaded } from '../shared/loaded';
import { languageOptions } from '../shared/regions';
import { useUrlState } from '../shared/url-state';
import { KIND_NAMES, optionsFrom, type Template } from './names';
import { TemplateEditor } from './template-editor';

const KINDS = optionsFrom(KIND_NAMES);

export function Wording(): ReactElement {
  const url = useUrlState();
  const kind =
    url.oneOf(
      'kind',
      KINDS.map(({ value }) => value),
    ) ?? 'checkout_receipt';
  const language = url.get('language') ?? new Intl.Locale(policy().settings.locale).language;
  const query = useQuery(trpc.notices.templates.queryOptions({ language }));
  // Kept here, so that looking at another notice loses no typing.
  const [drafts, setDrafts] = useState<Record<string, Template | undefined>>({});
  const key = `${kind} ${language}`;

  const { templates = [], languages: inUse = [] } = query.data ?? {};
  const kinds = KINDS.map(({ value, label }) => {
    const isEdited = templates.some((each) => each.kind === value && each.edited);
    return {
      value,
      label: dotted(
        label,
        drafts[`${value} ${language}`]
          ? t('unsaved // of a notice')
          : isEdited && t('reworded // of a notice'),
      ),
    };
  });
  const languages = languageOptions(language, ...inUse).toSorted(
    (first, second) => Number(inUse.includes(second.value)) - Number(inUse.includes(first.value)),
  );
  const entry = templates.find((each) => each.kind === kind);

  return (
    <>
      <div className="toolbar">
        <Select
          label={t('Notice')}
          hideLabel
          options={kinds}
          value={kind}
          onChange={(value) => url.set({ kind: value })}
        />
        <Select
          label={t('Language')}
          hideLabel
          options={languages}
          value={language}
          onChange={(value) => url.set({ language: value })}
        />
      </div>
      <Loaded query={{ ...query, data: entry }}>
        {(saved) => (
          <TemplateEditor
            key={key}
            saved={saved}
            language={language}
            draft={drafts[key]}
            onDraft={(draft) => setDrafts((all) => ({ ...all, [key]: draft }))}
          />
        )}
      </Loaded>
    </>
  );
}
