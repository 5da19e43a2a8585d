export { AvailabilityHub } from './availability-hub';
export { changeCopyStatus, createCopy, createCopyInput, lendingFields, updateCopy } from './copies';
export {
  branchListInput,
  listCopies,
  listCopiesToClear,
  listTransits,
  SHELF_ORDER,
  type BranchListInput,
  type StaffCopy,
} from './copy-lists';
export { loadImage, requireImage, uploadImage } from './images';
export {
  authorsRouter,
  catalogRouter,
  copiesRouter,
  imagesRouter,
  racksRouter,
  tagsRouter,
  titlesRouter,
} from './router';
export { isbn } from './titles';
