import type { Numbered } from '@carrel/domain';
import { TextField, type TextFieldProps } from '@carrel/ui';
import { useQuery } from '@tanstack/react-query';
import { TriangleAlert } from 'lucide-react';
import type { KeyboardEvent, ReactElement } from 'react';
import { queryClient, trpc } from '../api';
import { fromServer } from '../i18n';
import { useDebounced } from '../shared/use-debounced';
import './barcodes.css';

const LONGEST_NUMBER = 64;

interface BarcodeFieldProps extends TextFieldProps {
  of: Numbered;
  /** The copy that is being edited. */
  ownerId?: string;
  value: string;
}

function isNumber(text: string): boolean {
  return text !== '' && text.length <= LONGEST_NUMBER;
}

/** A new card's or copy's number. It warns of what else scans alike, and never stops the form. */
export function BarcodeField({ of, ownerId, ...field }: BarcodeFieldProps): ReactElement {
  const typed = field.value.trim();
  const settled = useDebounced(typed);
  const { data } = useQuery(
    trpc.barcodes.warnings.queryOptions(
      { of, number: settled, ownerId },
      { enabled: isNumber(settled) },
    ),
  );
  const shown = settled === typed ? data : undefined;

  /** A scanner's Enter would send the form before the warning could be seen. */
  async function checkFirst(event: KeyboardEvent<HTMLInputElement>): Promise<void> {
    if (event.key !== 'Enter' || shown || !isNumber(typed)) return;
    event.preventDefault();
    const { form } = event.currentTarget;
    const asking = trpc.barcodes.warnings.queryOptions({ of, number: typed, ownerId });
    const warnings = await queryClient.fetchQuery(asking).catch(() => []);
    if (warnings.length === 0) form?.requestSubmit();
  }

  const warning = shown?.map(({ message }) => fromServer(message)).join(' ');
  return (
    <TextField
      inputProps={{ onKeyDown: (event) => void checkFirst(event) }}
      {...field}
      hint={
        warning ? (
          <span className="barcode-warning" role="alert">
            <TriangleAlert />
            {warning}
          </span>
        ) : (
          field.hint
        )
      }
    />
  );
}
