import { allow, router, STAFF } from '../../kernel';
import { EXPORT_KINDS, formatsOf } from './formats';

export const exportsRouter = router({
  list: allow(STAFF, 'Lists what can be exported, with the address of each download.').query(() =>
    EXPORT_KINDS.map((kind) => ({
      kind,
      downloads: formatsOf(kind).map((format) => ({
        format,
        path: `/files/exports/${kind}?format=${format}`,
      })),
    })),
  ),
});
