import { PostOffice } from '@carrel/api/notices';
import type { Host, Part } from '../part';
import { repeat } from '../repeat';
import { couriersFor } from './couriers';

export async function startNotices({ library, settings, publicUrl }: Host): Promise<Part> {
  const couriers = couriersFor(settings.env, publicUrl);
  const office = await PostOffice.open(library, {
    couriers,
    get publicUrl() {
      return publicUrl();
    },
  });
  const rounds = repeat(library.log, {
    name: 'Making notices',
    firstAfterMillis: 0,
    everyMillis: 1000,
    run: () => office.round(),
  });
  return {
    async stop() {
      await Promise.all([rounds.stop(), office.close()]);
    },
  };
}
