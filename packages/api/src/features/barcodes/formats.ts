import {
  changesAnything,
  CHECKS,
  compactBarcode,
  isSameFormat,
  learnFormat,
  NUMBERED,
  refuse,
  say,
  type LabelFormat,
  type Lesson,
} from '@carrel/domain';
import { z } from 'zod';
import { barcode, command, type Input, type Tx, type View } from '../../kernel';
import { policyChanged, storedSettings } from '../../records';

const MOST_FORMATS = 20;

export const numbered = z.enum(NUMBERED);
const start = z.string().max(60).overwrite(compactBarcode).default('');

export const learnInput = z.object({
  of: numbered,
  samples: z
    .array(z.object({ label: barcode, number: barcode }))
    .min(1)
    .max(20),
});

export const formatInput = command({
  of: numbered,
  longer: z.enum(['label', 'record']).default('label'),
  prefix: start,
  letters: start,
  width: z.int().min(1).max(64).nullable().default(null),
  check: z.enum(CHECKS).nullable().default(null),
  guards: z.int().min(0).max(6).default(0),
});

export function learn(_view: View, { of, samples }: Input<typeof learnInput>): Lesson {
  return learnFormat(of, samples);
}

function formatFrom(input: Input<typeof formatInput>): LabelFormat {
  const { of, longer, prefix, letters, width, check, guards } = input;
  return { of, longer, prefix, letters, width, check, guards: check === 'mod16' ? guards : 0 };
}

async function saveFormats(
  tx: Tx,
  labelFormats: LabelFormat[],
  type: `settings.${string}`,
  { of, prefix, width, check }: LabelFormat,
): Promise<LabelFormat[]> {
  await storedSettings.set(tx.db, { ...tx.policy.settings, labelFormats });
  await policyChanged(tx, { type, data: { labelsOf: of, prefix, width, check } });
  return labelFormats;
}

/** Answers with all the library's formats. One that it has already changes nothing. */
export async function addFormat(tx: Tx, input: Input<typeof formatInput>): Promise<LabelFormat[]> {
  const format = formatFrom(input);
  const { labelFormats } = tx.policy.settings;
  if (!changesAnything(format)) {
    refuse('INVALID_INPUT', 'This rule would change nothing. Give a prefix, a width or a check.');
  }
  if (labelFormats.some((other) => isSameFormat(format, other))) return labelFormats;
  if (labelFormats.length >= MOST_FORMATS) {
    refuse(
      'TOO_MANY_FORMATS',
      say('A library can have {limit} rules for labels. Remove one first.', {
        limit: MOST_FORMATS,
      }),
    );
  }
  return saveFormats(tx, [...labelFormats, format], 'settings.label_format_added', format);
}

export async function removeFormat(
  tx: Tx,
  input: Input<typeof formatInput>,
): Promise<LabelFormat[]> {
  const format = formatFrom(input);
  const { labelFormats } = tx.policy.settings;
  const kept = labelFormats.filter((other) => !isSameFormat(format, other));
  if (kept.length === labelFormats.length) {
    refuse('FORMAT_NOT_FOUND', 'There is no such rule for labels. It may have been removed.');
  }
  return saveFormats(tx, kept, 'settings.label_format_removed', format);
}
