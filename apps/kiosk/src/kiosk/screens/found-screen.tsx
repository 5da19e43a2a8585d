import { Button } from '@carrel/ui';
import { BookDown, BookOpen, CreditCard } from 'lucide-react';
import type { ReactElement } from 'react';
import { Cover } from '../../catalog/cover';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { nameOf } from '../parts/scan-results';
import { Tile } from '../parts/tile';
import { TroubleNote } from '../parts/trouble';
import { useKiosk } from '../visit/context';
import type { Book } from '../visit/machine/state';

/** For someone who showed a book before anything else. */
export function FoundScreen({ book, mayBeCard }: { book: Book; mayBeCard: boolean }): ReactElement {
  const wording = useWording();
  const { t } = wording;
  const { visit } = useKiosk();
  return (
    <div className="centered">
      {book.title && <Cover title={book.title} />}
      <div>
        <Heading className="clamped">{nameOf(book, wording)}</Heading>
        {book.issue && <p className="lead">{book.issue}</p>}
        <p className="lead">{t('What would you like to do with this?')}</p>
      </div>
      <TroubleNote />
      <div className="tiles tiles--row">
        <Tile
          icon={BookOpen}
          color="brand"
          label={t('Borrow')}
          onPress={() => visit.goAsPatron({ name: 'borrow', book })}
        />
        <Tile
          icon={BookDown}
          color="gold"
          label={t('Return // a button: to bring books back')}
          onPress={() => visit.go({ name: 'return' })}
        />
      </div>
      {mayBeCard && (
        <Button size="large" icon={CreditCard} onPress={() => visit.takeAsCard(book.barcode)}>
          {t('That was my library card')}
        </Button>
      )}
    </div>
  );
}
