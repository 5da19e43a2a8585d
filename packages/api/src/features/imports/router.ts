import { z } from 'zod';
import { allow, id, paging, reads, router, runsOnce, STAFF } from '../../kernel';
import { discardImport, getImport, importCommand, launches, runInput, stopImport } from './jobs';
import { listImports, listProblems, listProblemsInput } from './store';

export const importsRouter = router({
  list: allow(STAFF, 'Lists imports, newest first. Upload a file with POST /files/imports.')
    .input(z.object(paging))
    .query(reads(listImports)),
  get: allow(STAFF, 'Gives an import’s status, progress, counts and columns.')
    .input(z.object({ importId: id }))
    .query(reads(getImport)),
  problems: allow(STAFF, 'Lists the errors and warnings of the latest preview or run.')
    .input(listProblemsInput)
    .query(reads(listProblems)),
  preview: allow(STAFF, 'Starts a dry run of an uploaded file.')
    .input(runInput)
    .mutation(launches('preview')),
  start: allow(STAFF, 'Starts importing an uploaded file, or goes on with an interrupted import.')
    .input(runInput)
    .mutation(launches('import')),
  undo: allow(STAFF, 'Starts taking back an import whose records are unused.')
    .input(importCommand)
    .mutation(launches('undo')),
  stop: allow(STAFF, 'Stops a preview, import or undo that this server is running.')
    .input(importCommand)
    .mutation(runsOnce(stopImport)),
  discard: allow(STAFF, 'Deletes an uploaded file that has not been imported.')
    .input(importCommand)
    .mutation(runsOnce(discardImport)),
});
