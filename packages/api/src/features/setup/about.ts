import type { Branch, Settings } from '@carrel/domain';
import type { View } from '../../kernel';
import { hasAdmin } from '../auth';

const PUBLIC_SETTINGS = [
  'name',
  'currency',
  'currencyDigits',
  'locale',
  'brandColor',
  'logoId',
  'maxDebt',
  'allowShelfHolds',
  'historyDays',
  'barcodeKinds',
  'kioskCardOnly',
  'kioskOffline',
  'kioskIdleSeconds',
] as const;

type PublicSettings = Pick<Settings, (typeof PUBLIC_SETTINGS)[number]>;

export interface AboutLibrary extends PublicSettings {
  isSetUp: boolean;
  demo: boolean;
  /** The main branch comes first. */
  branches: Branch[];
}

export async function aboutLibrary({ db, policy, library }: View): Promise<AboutLibrary> {
  const shown = PUBLIC_SETTINGS.map((name) => [name, policy.settings[name]]);
  return {
    ...(Object.fromEntries(shown) as PublicSettings),
    isSetUp: await hasAdmin(db),
    demo: library.demo,
    branches: policy.branches,
  };
}
