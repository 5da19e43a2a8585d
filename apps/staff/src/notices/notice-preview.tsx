import { Alert } from '@carrel/ui';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import type { ReactElement } from 'react';
import { NOT_LIVE, trpc } from '../api';
import { fromServer, t } from '../i18n';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { useDebounced } from '../shared/use-debounced';
import type { NoticeKind, Template } from './names';

export interface DraftNotice {
  kind: NoticeKind;
  language: string;
  template: Template;
}

const EMAIL_ONLY: NoticeKind[] = ['receipt', 'first_pin', 'pin_reset', 'password_reset'];

export function NoticePreview({ kind, language, template }: DraftNotice): ReactElement {
  const settled = {
    subject: useDebounced(template.subject.trim() || '…'),
    body: useDebounced(template.body.trim() || '…'),
    line: useDebounced(template.line),
  };
  const options = { placeholderData: keepPreviousData, ...NOT_LIVE };
  const query = useQuery(
    trpc.notices.preview.queryOptions({ kind, language, template: settled }, options),
  );
  return (
    <Section title={t('Preview')} lead={t('With a sample reader and sample books.')}>
      <Loaded query={query}>
        {({ problems, subject, text, sms }) => (
          <div className="stack">
            {[...new Set(problems)].map((problem) => (
              <Alert key={problem} tone="warning">
                {fromServer(problem)}
              </Alert>
            ))}
            <div className="sample-email" lang={language} dir="auto">
              <h3>{subject}</h3>
              <p>{text}</p>
            </div>
            {!EMAIL_ONLY.includes(kind) && (
              <figure className="sample-text">
                <figcaption className="muted">{t('As a text message')}</figcaption>
                <p lang={language} dir="auto">
                  {sms}
                </p>
              </figure>
            )}
          </div>
        )}
      </Loaded>
    </Section>
  );
}
