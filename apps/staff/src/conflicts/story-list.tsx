import { Badge } from '@carrel/ui';
import type { ReactElement } from 'react';
import { t } from '../i18n';
import { dateTime, dotted } from '../shared/format';
import { nameOf } from '../shared/names';
import { stepText, type Story } from './words';

/** What happened to the copy, in time order, with the conflict in its place. */
export function StoryList({
  story,
  conflictId,
}: {
  story: Story;
  conflictId: string;
}): ReactElement {
  return (
    <ol className="story" aria-label={t('What happened to the copy')}>
      {story.steps.map((step, index) => (
        <li key={index} data-is-conflict={step.conflictId === conflictId || undefined}>
          <time dateTime={step.at}>{dateTime(step.at)}</time>
          <span>{dotted(stepText(story, step), step.device)}</span>
          {step.conflictId && (
            <Badge tone={step.conflictId === conflictId ? 'warning' : undefined}>
              {step.conflictId === conflictId ? t('This conflict') : t('Another conflict')}
            </Badge>
          )}
        </li>
      ))}
      {story.status && (
        <li>
          <span>{t('Now // a time')}</span>
          <strong>{nameOf(story.status)}</strong>
        </li>
      )}
    </ol>
  );
}
