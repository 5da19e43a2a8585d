import type { LabelFormat, LabelSample, Numbered } from '@carrel/domain';
import { Alert, Button } from '@carrel/ui';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { Section } from '../shared/page';
import { explain } from '../shared/problems';
import { ScanBox } from '../shared/scan-box';
import { FormatWords } from './format-words';
import { HolderLine, keyOf, type Holder } from './holder-line';
import { WhichRecord } from './which-record';

type Step =
  | { kind: 'idle' | 'saved' }
  | { kind: 'failed'; message: string }
  | { kind: 'found'; label: string; holders: Holder[] }
  | { kind: 'which'; label: string; proposals: Holder[] | null }
  | { kind: 'learnt'; format: LabelFormat };

/** The labels so far, while they fit more than one rule. */
interface Evidence {
  of: Numbered;
  samples: LabelSample[];
}

function Found({ label, holders }: { label: string; holders: Holder[] }): ReactElement {
  const isClear = holders.length === 1;
  return (
    <Alert
      tone={isClear ? 'success' : 'warning'}
      title={
        isClear
          ? t('{scan} finds its record', { scan: label })
          : t('{scan} could mean more than one record', { scan: label })
      }
    >
      {holders.map((holder) => (
        <HolderLine key={keyOf(holder)} holder={holder} />
      ))}
    </Alert>
  );
}

function noRuleFor(sample: LabelSample, isAlone: boolean): string {
  if (!isAlone) return t('No one rule fits all these labels. Start again with one of them.');
  return t(
    'No rule that Carrel knows leads from {scan} to {number}. Check the record, and scan again in case of a misread.',
    { scan: sample.label, number: sample.number },
  );
}

/** Tests a label, and learns a rule from one that finds nothing. */
export function TryLabel(): ReactElement {
  const [step, setStep] = useState<Step>({ kind: 'idle' });
  const [evidence, setEvidence] = useState<Evidence>();
  const [round, setRound] = useState(0);
  const latest = useRef('');

  async function read(label: string): Promise<Step> {
    try {
      const { found, proposals } = await client.barcodes.read.query({ label });
      if (found.length > 0) return { kind: 'found', label, holders: found };
      return { kind: 'which', label, proposals };
    } catch (error) {
      return { kind: 'failed', message: explain(error) };
    }
  }

  async function scan(label: string): Promise<void> {
    latest.current = label;
    const next = await read(label);
    if (latest.current === label) setStep(next);
  }

  function awaitScan(next: Step, kept?: Evidence): void {
    setStep(next);
    setEvidence(kept);
    setRound(round + 1);
  }

  async function choose(label: string, { of, number }: Holder): Promise<void> {
    const sample = { label, number };
    const earlier = evidence?.of === of ? evidence.samples : [];
    const samples = [...earlier.filter((each) => each.label !== label), sample];
    const { formats, isSettled } = await client.barcodes.learn.query({ of, samples });
    const [format] = formats;
    if (!format) awaitScan({ kind: 'failed', message: noRuleFor(sample, samples.length === 1) });
    else if (isSettled) awaitScan({ kind: 'learnt', format });
    else awaitScan({ kind: 'idle' }, { of, samples });
  }

  async function save(format: LabelFormat): Promise<void> {
    await client.barcodes.addFormat.mutate(format);
    awaitScan({ kind: 'saved' });
  }

  function outcome(): ReactNode {
    switch (step.kind) {
      case 'idle':
        return null;
      case 'saved':
        return (
          <Alert tone="success">{t('The rule is saved. Scan another label to test it.')}</Alert>
        );
      case 'failed':
        return <Alert tone="danger">{step.message}</Alert>;
      case 'found':
        return (
          <>
            <Found label={step.label} holders={step.holders} />
            <div className="row">
              <Button
                size="small"
                onPress={() => setStep({ kind: 'which', label: step.label, proposals: null })}
              >
                {t('It belongs to another record')}
              </Button>
            </div>
          </>
        );
      case 'which':
        return (
          <WhichRecord
            key={step.label}
            label={step.label}
            proposals={step.proposals}
            onChoose={(holder) => choose(step.label, holder)}
          />
        );
      case 'learnt':
        return (
          <div className="stack" aria-live="polite">
            <FormatWords format={step.format} />
            <div className="row">
              <ActionButton variant="primary" run={() => save(step.format)}>
                {t('Save the rule')}
              </ActionButton>
              <Button variant="quiet" onPress={() => awaitScan({ kind: 'idle' })}>
                {t('Cancel')}
              </Button>
            </div>
          </div>
        );
    }
  }

  return (
    <Section
      title={t('Try a label')}
      lead={t(
        'Scan a book’s label or a card. If it has a prefix, zeros or a check character ' +
          'that your records lack, or the other way about, Carrel learns the rule.',
      )}
    >
      <ScanBox
        label={t('Scan a label or a card')}
        focusOn={String(round)}
        onScan={(label) => void scan(label)}
      />
      {evidence && step.kind !== 'which' && (
        <Alert tone="info" title={t('Scan another of the same kind')}>
          {t('That is not enough to be sure of the rule, and Carrel does not guess.')}
        </Alert>
      )}
      {outcome()}
    </Section>
  );
}
