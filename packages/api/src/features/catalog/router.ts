import { z } from 'zod';
import {
  allow,
  command,
  id,
  paging,
  reads,
  readsSlowly,
  router,
  STAFF,
  text,
  writes,
} from '../../kernel';
import { availabilityOfAll } from '../../records';
import {
  authorName,
  createAuthor,
  createAuthorInput,
  listAuthors,
  listAuthorsInput,
  removeAuthor,
  updateAuthor,
  updateAuthorInput,
} from './authors';
import {
  amendCopy,
  changeCopyStatus,
  createCopy,
  createCopyInput,
  setCopyStatusInput,
  updateCopies,
  updateCopiesInput,
  updateCopyInput,
} from './copies';
import { branchListInput, getCopy, listCopies, listCopiesInput } from './copy-lists';
import { uploadImage, uploadImageInput } from './images';
import { listRacks, renameRack, renameRackInput } from './racks';
import { listTags, replaceTag } from './tags';
import { listTitles, listTitlesInput } from './title-list';
import { getTitlePage } from './title-page';
import {
  createTitle,
  createTitleInput,
  removeTitle,
  restoreTitle,
  updateTitle,
  updateTitleInput,
} from './titles';

const titleIdsInput = z.object({ titleIds: z.array(id).max(200) });
const tag = text(200);

export const catalogRouter = router({
  get: allow('public', 'A title with its copies and where they are.')
    .input(z.object({ titleId: id }))
    .query(reads(getTitlePage)),
  availability: allow('public', 'How many copies of each title can be borrowed now.')
    .input(titleIdsInput)
    .query(({ ctx, input }) => availabilityOfAll(ctx.library.database.read, input.titleIds)),
  onAvailability: allow('public', 'Each title’s availability now, and again whenever it changes.')
    .input(titleIdsInput)
    .subscription(({ ctx, input, signal }) =>
      ctx.library.availability.watch(input.titleIds, signal),
    ),
});

export const titlesRouter = router({
  list: allow(STAFF, 'Browse titles in alphabetical order.')
    .input(listTitlesInput)
    .query(readsSlowly(listTitles)),
  create: allow(STAFF, 'Add a title.').input(createTitleInput).mutation(writes(createTitle)),
  update: allow(STAFF, 'Edit a title. Pass `version` to be told of another’s edit.')
    .input(updateTitleInput)
    .mutation(writes(updateTitle)),
  remove: allow(STAFF, 'Remove a title: its copies are withdrawn and its holds cancelled.')
    .input(command({ titleId: id }))
    .mutation(writes(removeTitle)),
  restore: allow(STAFF, 'Put a removed title back in the catalog.')
    .input(command({ titleId: id }))
    .mutation(writes(restoreTitle)),
});

export const copiesRouter = router({
  list: allow(STAFF, 'Copies, with who has each.')
    .input(listCopiesInput)
    .query(readsSlowly(listCopies)),
  get: allow(STAFF, 'One copy, with who has it.')
    .input(z.object({ copyId: id }))
    .query(reads(getCopy)),
  create: allow(STAFF, 'Add a copy. It goes to the first eligible hold.')
    .input(createCopyInput)
    .mutation(writes(createCopy)),
  update: allow(STAFF, 'Edit a copy.').input(updateCopyInput).mutation(writes(amendCopy)),
  updateMany: allow(STAFF, 'Make the same edit to up to 200 copies.')
    .input(updateCopiesInput)
    .mutation(writes(updateCopies)),
  setStatus: allow(STAFF, 'Mark a copy lost, under repair, withdrawn or available again.')
    .input(setCopyStatusInput)
    .mutation(writes(changeCopyStatus)),
});

export const authorsRouter = router({
  list: allow(STAFF, 'Authors in alphabetical order.')
    .input(listAuthorsInput)
    .query(reads(listAuthors)),
  create: allow(STAFF, 'Add an author.').input(createAuthorInput).mutation(writes(createAuthor)),
  update: allow(STAFF, 'Rename or merge an author, or edit the biography.')
    .input(updateAuthorInput)
    .mutation(writes(updateAuthor)),
  remove: allow(STAFF, 'Remove an author who has no titles.')
    .input(command({ name: authorName }))
    .mutation(writes(removeAuthor)),
});

export const tagsRouter = router({
  list: allow(STAFF, 'Tags, with how many titles have each.')
    .input(z.object(paging))
    .query(readsSlowly(listTags)),
  rename: allow(STAFF, 'Rename a tag on every title.')
    .input(command({ tag, newTag: tag }))
    .mutation(writes(replaceTag)),
  remove: allow(STAFF, 'Take a tag off every title.')
    .input(command({ tag }))
    .mutation(writes(replaceTag)),
});

export const racksRouter = router({
  list: allow(STAFF, 'Racks, with how many copies belong on each.')
    .input(branchListInput)
    .query(readsSlowly(listRacks)),
  rename: allow(STAFF, 'Move every copy on a rack to another.')
    .input(renameRackInput)
    .mutation(writes(renameRack)),
});

export const imagesRouter = router({
  upload: allow(STAFF, 'Store a cover or logo. It is served at `/images/ID`.')
    .input(uploadImageInput)
    .mutation(writes(uploadImage)),
});
