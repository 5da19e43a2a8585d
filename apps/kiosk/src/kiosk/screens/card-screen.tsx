import type { ReactElement } from 'react';
import { useWording } from '../../shell/display';
import { Heading } from '../../shell/heading';
import { CardPicture } from '../parts/pictures';
import { Scanner } from '../parts/scanner';
import { TroubleNote } from '../parts/trouble';
import { WantedBook } from '../parts/wanted-book';
import type { Goal } from '../visit/machine/state';

export function CardScreen({ goal }: { goal: Goal }): ReactElement {
  const { t } = useWording();
  return (
    <div className="split">
      <div className="split__camera">
        <div>
          <Heading>{t('Show your library card')}</Heading>
          <p className="lead">{t('Hold it up to the camera or scanner.')}</p>
        </div>
        <Scanner wanted="card" />
      </div>
      <div className="split__side hint">
        <CardPicture />
        <WantedBook goal={goal} />
        <TroubleNote />
      </div>
    </div>
  );
}
