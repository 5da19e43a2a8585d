import { Button, TextField, toast } from '@carrel/ui';
import { Send } from 'lucide-react';
import type { ReactElement } from 'react';
import { client, refresh } from '../api';
import { t } from '../i18n';
import { confirm } from '../shared/actions';
import { openDialog } from '../shared/dialogs';
import { Form } from '../shared/form';
import { Section } from '../shared/page';
import { languageName } from '../shared/regions';
import { useForm } from '../shared/use-form';
import { KIND_NAMES, type Template, type TemplateEntry } from './names';
import { NoticePreview } from './notice-preview';
import { SendTestDialog } from './send-test-dialog';

const ITEMS = '{items}';

interface TemplateEditorProps {
  saved: TemplateEntry;
  language: string;
  draft: Template | undefined;
  onDraft: (draft: Template | undefined) => void;
}

export function TemplateEditor({
  saved,
  language,
  draft,
  onDraft,
}: TemplateEditorProps): ReactElement {
  const { kind, placeholders } = saved;
  const template = draft ?? saved.template;
  const form = useForm({});

  function field(part: keyof Template): {
    value: string;
    hint: string;
    onChange: (value: string) => void;
  } {
    const names = placeholders[part].map((name) => `{${name}}`).join(' ');
    return {
      value: template[part],
      hint: t('Can use {names}', { names }),
      onChange: (value) => onDraft({ ...template, [part]: value }),
    };
  }

  async function store(wording: Template | null): Promise<void> {
    await client.notices.saveTemplate.mutate({ kind, language, template: wording });
    await refresh();
    onDraft(undefined);
    toast(wording ? t('The wording is saved.') : t('Carrel’s wording is back.'));
  }

  function putBack(): void {
    const body = t('Your own wording of this notice, in this language, will be lost.');
    confirm({
      title: t('Use Carrel’s wording?'),
      body,
      label: t('Use Carrel’s wording'),
      run: () => store(null),
    });
  }

  const actions = (
    <>
      <Button
        icon={Send}
        onPress={() => openDialog(<SendTestDialog notice={{ kind, language, template }} />)}
      >
        {t('Send a test')}
      </Button>
      {saved.edited && (
        <Button variant="quiet" onPress={putBack}>
          {t('Use Carrel’s wording')}
        </Button>
      )}
    </>
  );
  return (
    <div className="columns">
      <Section
        title={KIND_NAMES[kind]}
        lead={t('For members who read {language}.', { language: languageName(language) })}
      >
        <Form form={form} onSubmit={() => store(template)} actions={actions}>
          <TextField
            label={t('Subject // of an email')}
            isRequired
            maxLength={200}
            {...field('subject')}
          />
          <TextField label={t('Message')} isRequired maxLength={5000} rows={9} {...field('body')} />
          {placeholders.line.length > 0 && (
            <TextField
              label={t('Each line of {placeholder}', { placeholder: ITEMS })}
              isRequired
              maxLength={300}
              {...field('line')}
            />
          )}
        </Form>
      </Section>
      <NoticePreview kind={kind} language={language} template={template} />
    </div>
  );
}
