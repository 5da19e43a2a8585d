export { synonymsRouter } from './router';
export { synonymsOf } from './synonyms';
