import { allow, reads, router } from '../../kernel';
import { aboutLibrary } from './about';
import { setUp, setUpInput, setUpSample, setUpSampleInput } from './set-up';

export const libraryRouter = router({
  get: allow('public', 'The library’s name, look, currency, branches and kiosk settings.').query(
    reads(aboutLibrary),
  ),
});

export const setupRouter = router({
  create: allow('public', 'Name a new library and its first administrator. Needs the link’s token.')
    .input(setUpInput)
    .mutation(({ ctx, input }) => setUp(ctx, input)),
  loadSample: allow('public', 'Fill a new library with sample data. Needs the link’s token.')
    .input(setUpSampleInput)
    .mutation(({ ctx, input }) => setUpSample(ctx, input)),
});
