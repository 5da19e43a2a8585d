import type { Outputs } from '@carrel/ui';

export type Title = Outputs['catalog']['get'];
