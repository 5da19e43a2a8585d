import { BookDown, BookOpen, Search, UserRound } from 'lucide-react';
import type { ReactElement } from 'react';
import { Bookshelf } from '../../shell/bookshelf';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { useLibrary } from '../../shell/library';
import { Scanner } from '../parts/scanner';
import { Tile } from '../parts/tile';
import { TroubleNote } from '../parts/trouble';
import { useKiosk } from '../visit/context';

export function HomeScreen(): ReactElement {
  const { t } = useWording();
  const { kioskOffline } = useLibrary();
  const { visit, patron, isOnline } = useKiosk();
  const name = patron?.member?.name;
  const isClosed = !isOnline && !kioskOffline;
  return (
    <div className="home">
      <div className="home__welcome">
        <div>
          <Heading>{name ? t('Hello, {name}', { name }) : t('Welcome')}</Heading>
          {!isClosed && (
            <p className="lead">
              {t(patron ? 'Show a book to borrow it' : 'Show your library card to begin')}
            </p>
          )}
        </div>
        <Scanner wanted={patron ? 'label' : 'card'} />
        <Bookshelf />
      </div>
      <div className="home__choices">
        <TroubleNote />
        <div className="tiles">
          <Tile
            icon={BookOpen}
            color="brand"
            label={t('Borrow')}
            help={t('Take books home')}
            isDisabled={isClosed}
            onPress={() => visit.goAsPatron({ name: 'borrow' })}
          />
          <Tile
            icon={BookDown}
            color="gold"
            label={t('Return // a button: to bring books back')}
            help={t('No card needed')}
            isDisabled={isClosed}
            onPress={() => visit.go({ name: 'return' })}
          />
          <Tile
            icon={Search}
            color="sky"
            label={t('Search')}
            help={t('Find it on the shelf')}
            isDisabled={!isOnline}
            onPress={() => visit.go({ name: 'search' })}
          />
          <Tile
            icon={UserRound}
            color="rose"
            label={t('My account')}
            help={t('Loans, holds, fines')}
            isDisabled={!isOnline}
            onPress={() => visit.goAsPatron({ name: 'account' })}
          />
        </div>
      </div>
    </div>
  );
}
