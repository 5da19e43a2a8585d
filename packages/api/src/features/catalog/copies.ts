import { copies } from '@carrel/db/schema/catalog';
import {
  addCopy,
  barcodeKey,
  BLANK_COPY,
  branchOf,
  CONDITIONS,
  editCopy,
  isDigital,
  FORMATS,
  phrase,
  refuse,
  say,
  setCopyStatus,
  SETTABLE_STATUSES,
  UNFILLABLE_CHOICES,
  type CopyEdit,
  type Money,
} from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import {
  barcode,
  branchIdFor,
  changedFields,
  command,
  date,
  given,
  id,
  money,
  reason,
  requireVersion,
  textOrNone,
  type Input,
  type Tx,
} from '../../kernel';
import {
  applyRules,
  clashesOf,
  customAfter,
  customEditInput,
  indexCustom,
  nextBarcode,
  nextStopOf,
  requireCopy,
  requireListedTitle,
  Slice,
  withStoredCustom,
  type HasCustom,
  type NextStop,
  type NumberWarning,
} from '../../records';

const link = z.url({
  protocol: /^https?$/,
  error: phrase('Enter a web address that starts with https://.'),
});

const sharedFields = z
  .object({
    format: z.enum(FORMATS),
    condition: z.enum(CONDITIONS),
    price: money.nullable(),
    purchaseDate: date.nullable(),
    callNumber: textOrNone(200),
    homeBranchId: id,
    rack: textOrNone(200),
    shelf: textOrNone(200),
    collection: textOrNone(200),
    issue: textOrNone(200),
    referenceOnly: z.boolean(),
    rare: z.boolean(),
    link: link.max(2000).nullable(),
    note: textOrNone(2000),
    custom: customEditInput,
  })
  .partial();

/** The fields that decide which holds a copy can fill. */
export const lendingFields = sharedFields.pick({
  format: true,
  condition: true,
  issue: true,
  referenceOnly: true,
  rare: true,
  link: true,
});

/** For holds that the change leaves no copy to fill. By default they wait for a replacement. */
const unfillableHolds = z.enum(UNFILLABLE_CHOICES).optional();

/** With no barcode, one is made. */
export const createCopyInput = command({
  titleId: id,
  barcode: barcode.optional(),
  ...sharedFields.shape,
});
export const updateCopyInput = command({
  copyId: id,
  version: z.int().optional(),
  barcode: barcode.optional(),
  ...sharedFields.shape,
  unfillableHolds,
});
export const updateCopiesInput = command({
  copyIds: z.array(id).min(1).max(200),
  ...sharedFields.shape,
  unfillableHolds,
});
export const setCopyStatusInput = command({
  copyId: id,
  status: z.enum(SETTABLE_STATUSES),
  branchId: id.optional(),
  reason: reason.optional(),
  unfillableHolds,
});

async function requireFreeBarcode(tx: Tx, text: string): Promise<void> {
  const taken = await tx.db
    .select({ copyId: copies.id })
    .from(copies)
    .where(eq(copies.barcode, text))
    .get();
  if (taken)
    refuse(
      'BARCODE_TAKEN',
      say('Another copy has the barcode {text}. Use a different label.', { text }),
      taken,
    );
}

export async function createCopy(
  tx: Tx,
  fields: Input<typeof createCopyInput>,
): Promise<{ copyId: string; barcode: string; next: NextStop; warnings: NumberWarning[] }> {
  const { id: titleId } = await requireListedTitle(tx.db, fields.titleId);
  const label = fields.barcode ?? (await nextBarcode(tx, 'copy'));
  await requireFreeBarcode(tx, label);
  const warnings = fields.barcode ? await clashesOf(tx, { of: 'copy', number: label }) : [];
  const homeBranchId = branchIdFor(tx.policy, tx.actor, fields.homeBranchId);
  const custom = customAfter(tx, 'copy', null, fields.custom);
  const details = {
    ...BLANK_COPY,
    ...given(fields),
    barcode: label,
    titleId,
    homeBranchId,
    custom,
  };

  const slice = await new Slice(tx.db).addQueue(titleId);
  const { result } = await applyRules(tx, slice, (draft) => {
    const copy = addCopy(draft, details);
    return { copyId: copy.id, barcode: label, next: nextStopOf(draft, copy.id) };
  });
  return { ...result, warnings };
}

type CopyUpdate = Input<typeof updateCopyInput>;

export interface UpdatedCopy {
  copyId: string;
  version: number;
  warnings: NumberWarning[];
}

export async function updateCopy(
  tx: Tx,
  { copyId, version, unfillableHolds: choice, ...fields }: Omit<CopyUpdate, 'custom'> & HasCustom,
): Promise<UpdatedCopy> {
  const { copy } = await requireCopy(tx.db, copyId);
  requireVersion(copy, version);
  const edit: CopyEdit = given(withStoredCustom(tx, 'copy', copy, fields));
  if (changedFields<CopyEdit>(copy, edit).length === 0)
    return { copyId, version: copy.version, warnings: [] };
  const label = edit.barcode ?? copy.barcode;
  if (label !== copy.barcode) await requireFreeBarcode(tx, label);
  branchOf(tx.policy, edit.homeBranchId);

  const slice = await new Slice(tx.db).addCopy(copy);
  // A hold may follow the copy to a volume that its member has out.
  if (edit.issue !== undefined && slice.holds.size > 0) await slice.addTitle(copy.titleId);
  await applyRules(tx, slice, (draft) => editCopy(draft, copyId, edit, choice));
  if (edit.custom !== undefined) await indexCustom(tx, copyId, copy.custom, edit.custom);
  const bookkeeping = { version: copy.version + 1, barcodeKey: barcodeKey(label) };
  await tx.db.update(copies).set(bookkeeping).where(eq(copies.id, copyId));
  const warnings =
    label === copy.barcode
      ? []
      : await clashesOf(tx, { of: 'copy', number: label, ownerId: copyId });
  return { copyId, version: bookkeeping.version, warnings };
}

/** As `updateCopy`, but the custom values that it does not name stay as they are. */
export async function amendCopy(tx: Tx, { custom, ...edit }: CopyUpdate): Promise<UpdatedCopy> {
  if (!custom) return updateCopy(tx, edit);
  const { copy } = await requireCopy(tx.db, edit.copyId);
  return updateCopy(tx, { ...edit, custom: customAfter(tx, 'copy', copy.custom, custom) });
}

/** All of them or none. */
export async function updateCopies(
  tx: Tx,
  { copyIds, ...edit }: Input<typeof updateCopiesInput>,
): Promise<{ copies: number }> {
  for (const copyId of copyIds) await amendCopy(tx, { ...edit, copyId });
  return { copies: copyIds.length };
}

export interface StatusChanged {
  credited: Money;
  next: NextStop;
  /** It was withdrawn or sent to repair from the hold shelf, and someone must fetch it. */
  leftOnHoldShelf: boolean;
}

export async function changeCopyStatus(
  tx: Tx,
  input: Input<typeof setCopyStatusInput>,
): Promise<StatusChanged> {
  const { copy } = await requireCopy(tx.db, input.copyId);
  if (input.status !== 'withdrawn') await requireListedTitle(tx.db, copy.titleId);
  branchOf(tx.policy, input.branchId);
  const { result } = await applyRules(tx, await new Slice(tx.db).addCopy(copy), (draft) => ({
    credited: setCopyStatus(draft, input),
    next: nextStopOf(draft, copy.id),
  }));
  const wasOnHoldShelf =
    copy.needsClearing || (copy.status === 'on_hold_shelf' && !isDigital(copy));
  const isTakenOut = input.status === 'withdrawn' || input.status === 'under_repair';
  return { ...result, leftOnHoldShelf: wasOnHoldShelf && isTakenOut };
}
