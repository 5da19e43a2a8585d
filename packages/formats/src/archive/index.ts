export { ARCHIVE_FILES, ARCHIVE_VERSION, type ArchivePart } from './names';
export { unpackArchive } from './unpack';
export { writeZip, type ZipPart } from './write-zip';
