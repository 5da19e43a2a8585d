export { openLibrary } from './open-library';
export { appRouter, type AppRouter } from './router';
