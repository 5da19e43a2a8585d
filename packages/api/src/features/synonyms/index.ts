export { synonymsRouter } from './router';
export { createSynonyms, createSynonymsInput, synonymsOf } from './synonyms';
