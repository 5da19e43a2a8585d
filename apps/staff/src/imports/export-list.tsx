import { buttonClass, type Outputs } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import type { ReactElement } from 'react';
import { trpc } from '../api';
import { t } from '../i18n';
import { Loaded } from '../shared/loaded';
import { Section } from '../shared/page';
import { downloadUrl, KINDS } from './kinds';

type Export = Outputs['exports']['list'][number];

const WORDING = {
  catalog: {
    ...KINDS.catalog,
    hint: t('Every title with its copies. Other library systems read MARC.'),
  },
  members: { ...KINDS.members, hint: t('Contact details, tiers and balances, without PINs.') },
  loans: { ...KINDS.loans, hint: t('What is out now, and who has it.') },
  holds: { ...KINDS.holds, hint: t('Who is waiting, and their place in line.') },
  ledger: {
    ...KINDS.balances,
    label: t('Ledger'),
    hint: t('Every charge, payment, waiver and refund.'),
  },
};
// not translated: the names of file formats
const FORMAT_NAMES = { csv: 'CSV', jsonl: 'JSON Lines', marc: 'MARC', marcxml: 'MARCXML' };

function ExportRow({ kind, downloads }: Export): ReactElement {
  const { label, hint, icon: Icon } = WORDING[kind];
  return (
    <div className="import-kind">
      <Icon />
      <div>
        <strong>{label}</strong>
        <p className="muted">{hint}</p>
      </div>
      <div className="row">
        {downloads.map(({ format, path }) => (
          <a
            key={format}
            className={buttonClass({ size: 'small' })}
            href={downloadUrl(path)}
            aria-label={t('{kind} as {format}', { kind: label, format: FORMAT_NAMES[format] })}
            download
          >
            <Download />
            {FORMAT_NAMES[format]}
          </a>
        ))}
      </div>
    </div>
  );
}

function ExportEverything(): ReactElement {
  const { label, icon: Icon } = KINDS.everything;
  return (
    <div className="import-kind">
      <Icon />
      <div>
        <strong>{label}</strong>
        <p className="muted">
          {t('One zip with all of the below, past loans, covers, and your rules and settings.')}
        </p>
      </div>
      <a
        className={buttonClass({ variant: 'primary' })}
        href={downloadUrl('/files/exports/everything')}
        download
      >
        <Download />
        {t('Export everything')}
      </a>
    </div>
  );
}

export function ExportList(): ReactElement {
  const exports = useQuery(trpc.exports.list.queryOptions());
  return (
    <Section
      title={t('Take your data out')}
      lead={t('CSV opens in any spreadsheet. Each export is noted in the audit trail.')}
    >
      <Loaded query={exports}>
        {(rows) => (
          <div>
            <ExportEverything />
            {rows.map((row) => (
              <ExportRow key={row.kind} {...row} />
            ))}
          </div>
        )}
      </Loaded>
    </Section>
  );
}
