import { createHash } from 'node:crypto';
import type { Db } from '@carrel/db';
import { images } from '@carrel/db/schema/catalog';
import { refuse } from '@carrel/domain';
import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { command, type Input, type Tx } from '../../kernel';

const MAX_IMAGE_BYTES = 700_000;

// Only formats that cannot carry script, told by their first bytes and never by a name.
const SIGNATURES: [mediaType: string, hexStart: RegExp][] = [
  ['image/png', /^89504e470d0a1a0a/],
  ['image/jpeg', /^ffd8ff/],
  ['image/gif', /^474946383[79]61/],
  ['image/webp', /^52494646.{8}57454250/],
];

/** The id is the content's hash, so an image can be cached for ever and is stored once. */
async function storeImage(db: Db, bytes: Buffer): Promise<string> {
  if (bytes.length > MAX_IMAGE_BYTES) {
    refuse('IMAGE_TOO_LARGE', 'That picture is over 700 kB. Make it smaller and try again.');
  }
  const start = bytes.subarray(0, 12).toString('hex');
  const mediaType = SIGNATURES.find(([, pattern]) => pattern.test(start))?.[0];
  if (!mediaType) refuse('IMAGE_NOT_SUPPORTED', 'Use a PNG, JPEG, WebP or GIF picture.');
  const id = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
  await db
    .insert(images)
    .values({ id, mediaType, base64: bytes.toString('base64') })
    .onConflictDoNothing();
  return id;
}

export const uploadImageInput = command({ base64: z.string().max(1_000_000) });

export async function uploadImage(
  tx: Tx,
  input: Input<typeof uploadImageInput>,
): Promise<{ imageId: string }> {
  return { imageId: await storeImage(tx.db, Buffer.from(input.base64, 'base64')) };
}

export async function loadImage(
  db: Db,
  id: string,
): Promise<{ mediaType: string; bytes: Buffer } | undefined> {
  const image = await db.select().from(images).where(eq(images.id, id)).get();
  return image && { mediaType: image.mediaType, bytes: Buffer.from(image.base64, 'base64') };
}

export async function requireImage(db: Db, id: string | null | undefined): Promise<void> {
  if (id && !(await db.select({ id: images.id }).from(images).where(eq(images.id, id)).get())) {
    refuse('IMAGE_NOT_FOUND', 'That picture is not here. Upload it again.');
  }
}
