export type * from './service';
