import type { LoadClient } from './client';
import type { Turn } from './load';
import { barcodeOf, cardOf } from './seed';
import type { Size } from './size';
import { scatter, titleOf } from './words';

let draws = 0;

function draw(below: number): number {
  return Math.floor(scatter(++draws) * below);
}

/** Lends a copy from anywhere in the library to any member, and takes it back. */
export function borrowAndReturn(api: LoadClient, size: Size): Turn {
  return async (timed, client, clients) => {
    const shelved = size.copies - size.members;
    const barcode = barcodeOf(
      size.members + draw(Math.floor(shelved / clients)) * clients + client,
    );
    await timed('checkout', () =>
      api.mutate('circulation.checkout', { card: cardOf(draw(size.members)), barcode }),
    );
    await timed('checkin', () => api.mutate('circulation.checkin', { barcode }));
  };
}

/** Searches for a different title each time, one search in four with a letter missing. */
export function searchBorrowAndReturn(api: LoadClient, size: Size): Turn {
  const circulate = borrowAndReturn(api, size);
  return async (timed, client, clients) => {
    const title = titleOf(draw(size.titles));
    const query = draw(4) === 0 ? title.slice(0, 2) + title.slice(3) : title;
    await timed('search', () => api.query('catalog.search', { query, limit: 10 }));
    await circulate(timed, client, clients);
  };
}

export function floorInsert(floor: LoadClient, procedure = 'insert'): Turn {
  return (timed, value) => timed('insert', () => floor.mutate(procedure, { value }));
}
