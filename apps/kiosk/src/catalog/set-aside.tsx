import { briefSetAside } from '@carrel/ui';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';

/** Show it before the answer comes too: a screen reader announces only a change to it. */
export function SetAside({ words = [] }: { words?: string[] }): ReactElement {
  const { t } = useWording();
  const brief = briefSetAside(words);
  const sentence =
    brief.more > 0
      ? t(
          '{more, plural, one {Searched without “{words}” and # more word.} other {Searched without “{words}” and # more words.}}',
          brief,
        )
      : t('Searched without “{words}”.', { words: brief.words });
  return <output className="set-aside">{words.length > 0 && sentence}</output>;
}
