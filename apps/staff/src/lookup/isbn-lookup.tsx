import type { TitleDetails } from '@carrel/domain';
import { Button } from '@carrel/ui';
import type { ReactElement } from 'react';
import { client } from '../api';
import { t } from '../i18n';
import { ActionButton } from '../shared/actions';
import { Section } from '../shared/page';
import { IsbnSearch, type FoundRecord } from './isbn-search';

type Fields = Partial<TitleDetails> & { coverId?: string | null; callNumber?: string | null };

interface IsbnLookupProps {
  /** An ISBN that was scanned at the desk: look it up at once. */
  isbn?: string;
  /** The ISBNs of a title that is saved already, which a look-up adds to. */
  isbns?: string[];
  onFound: (fields: Fields) => void;
}

/** Only what the record states, so that it blanks nothing that was typed. */
async function fieldsOf({ details, callNumber, cover }: FoundRecord): Promise<Fields> {
  // A cover that cannot be kept is no reason to lose the rest.
  const image =
    cover && (await client.images.upload.mutate({ base64: cover.base64 }).catch(() => null));
  const stated = Object.entries({ ...details, callNumber, coverId: image?.imageId ?? null }).filter(
    ([, value]) => (Array.isArray(value) ? value.length > 0 : value !== null),
  );
  return Object.fromEntries(stated);
}

/** Offers a record for the title form below it, which stays usable whatever the sources do. */
export function IsbnLookup({ isbn, isbns = [], onFound }: IsbnLookupProps): ReactElement {
  const withOwn = (found: string[]): string[] => [...new Set([...isbns, ...found])];

  function offer(record: FoundRecord, close: () => void): ReactElement {
    async function use(): Promise<void> {
      onFound({ ...(await fieldsOf(record)), isbns: withOwn(record.details.isbns) });
      close();
    }
    return (
      <div className="row">
        <ActionButton
          variant="primary"
          run={use}
          done={t('Filled in. Check the details, then save.')}
        >
          {t('Use this record')}
        </ActionButton>
        <Button variant="quiet" onPress={close}>
          {t('Not this book')}
        </Button>
      </div>
    );
  }

  return (
    <Section title={t('Fill in from the ISBN')}>
      <IsbnSearch
        isbn={isbn}
        onScan={(scanned) => onFound({ isbns: withOwn([scanned]) })}
        actions={offer}
      />
    </Section>
  );
}
