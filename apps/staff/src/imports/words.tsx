import { Badge } from '@carrel/ui';
import { WholeWord } from 'lucide-react';
import { useState, type ReactElement, type ReactNode } from 'react';
import { t } from '../i18n';
import { OptionalSelect } from '../shared/fields';
import { number } from '../shared/format';
import { Section } from '../shared/page';
import { Table } from '../shared/table';
import { isRunning, type FileWord, type ReadingProps } from './kinds';
import { questionAbout, type WordQuestion } from './word-questions';

function Meaning({ word, question }: { word: FileWord; question: WordQuestion }): ReactElement {
  const value = question.chosen(word.word) ?? question.optionFor(word.meaning);
  return (
    <div className="import-fate">
      <OptionalSelect
        className="import-field"
        label={t('{field}: what “{word}” means', { field: question.label, word: word.word })}
        hideLabel
        none={value === null ? t('Choose…') : t('Automatic // detected in a file')}
        options={question.options(word.word)}
        value={value}
        onChange={(meaning) => question.answer(word.word, meaning)}
      />
      {value === null && <Badge tone="warning">{t('Not understood')}</Badge>}
    </div>
  );
}

/** The distinct words of each column of statuses, formats, branches or tiers, with their meanings. */
export function Words(props: ReadingProps): ReactNode {
  const found = props.record.description?.words;
  // Each answer checks the file again. The list stays meanwhile: someone is working in it.
  const [words, setWords] = useState(found ?? []);
  if (found && found !== words && !isRunning(props.record)) setWords(found);
  const lists = [...new Set(words.map(({ field }) => field))]
    .map((field) => ({
      field,
      question: questionAbout(field, props),
      rows: words.filter((word) => word.field === field),
    }))
    .filter(
      ({ question, rows }) =>
        !question.isYesOrNo ||
        rows.some(({ word, meaning }) => meaning === null || question.chosen(word)),
    );
  if (lists.length === 0) return null;
  return (
    <Section title={t('Words')} lead={t('Say what each word in the file means here.')}>
      {lists.map(({ field, question, rows }) => (
        <div key={field} className="import-words">
          <Table
            label={question.label}
            rows={rows}
            keyOf={({ word }) => word}
            columns={[
              { header: question.label, cell: ({ word }) => <strong>{word}</strong> },
              { header: t('Times'), kind: 'number', cell: ({ count }) => number(count) },
              { header: t('Means'), cell: (word) => <Meaning word={word} question={question} /> },
            ]}
            empty={{ icon: WholeWord, title: t('No words') }}
          />
        </div>
      ))}
    </Section>
  );
}
