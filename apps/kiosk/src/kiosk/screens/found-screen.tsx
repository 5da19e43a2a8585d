import { BookDown, BookOpen } from 'lucide-react';
import type { ReactElement } from 'react';
import { Cover, type TitleBrief } from '../../catalog/cover';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { Tile } from '../parts/tile';
import { TroubleNote } from '../parts/trouble';
import { useKiosk } from '../visit/context';

/** For someone who showed a book before anything else. */
export function FoundScreen({
  barcode,
  title,
  issue,
}: {
  barcode: string;
  title: TitleBrief;
  issue: string | null;
}): ReactElement {
  const { t } = useWording();
  const { visit } = useKiosk();

  function giveBack(): void {
    visit.go({ name: 'return' });
    visit.scan(barcode);
  }
  return (
    <div className="centered">
      <Cover title={title} />
      <div>
        <Heading className="clamped">{title.title}</Heading>
        {issue && <p className="lead">{issue}</p>}
        <p className="lead">{t('What would you like to do with this?')}</p>
      </div>
      <TroubleNote />
      <div className="tiles tiles--row">
        <Tile
          icon={BookOpen}
          color="brand"
          label={t('Borrow')}
          onPress={() => visit.goAsPatron({ name: 'borrow', barcode })}
        />
        <Tile
          icon={BookDown}
          color="gold"
          label={t('Return // a button: to bring books back')}
          onPress={giveBack}
        />
      </div>
    </div>
  );
}
