import { issueKey, issuesOf } from '@carrel/domain';
import { Badge, type Outputs, type Tone } from '@carrel/ui';
import { MapPin } from 'lucide-react';
import type { ReactElement } from 'react';
import { useWording } from '../shell/display';
import { branchName, useLibrary } from '../shell/library';
import { useSession } from '../shell/session';
import type { Wording } from '../shell/wording';
import { FORMAT_NAMES } from './format-names';
import { STATUS_NAMES } from './status-names';

export type TitlePage = Outputs['catalog']['get'];
export type Copy = TitlePage['copies'][number];

export function canBeLent({ referenceOnly, rare }: Copy): boolean {
  return !referenceOnly && !rare;
}

export function isFree(copy: Copy): boolean {
  return copy.status === 'available' && canBeLent(copy);
}

function stateOf(copy: Copy, { t, date }: Wording): { tone: Tone; text: string } {
  if (copy.dueOn)
    return { tone: 'warning', text: t('Due back {date}', { date: date(copy.dueOn) }) };
  if (copy.status !== 'available') return { tone: 'neutral', text: t(STATUS_NAMES[copy.status]) };
  if (copy.referenceOnly) return { tone: 'info', text: t('Library use only') };
  if (copy.rare) return { tone: 'info', text: t('Ask at the desk') };
  return { tone: 'success', text: t(copy.digital ? 'Available online' : STATUS_NAMES.available) };
}

/** Each copy and the shelf to go to, by volume: free ones first, and a kiosk's own branch's. */
export function CopyList({ copies }: { copies: Copy[] }): ReactElement {
  const wording = useWording();
  const library = useLibrary();
  const { kioskBranchId } = useSession();
  const { t } = wording;
  const issueKeys = issuesOf(copies).map(issueKey);
  const turn = ({ issue }: Copy): number => issueKeys.indexOf(issueKey(issue));
  const rank = (copy: Copy): number =>
    (isFree(copy) ? 0 : 2) + (copy.branchId === kioskBranchId ? 0 : 1);

  return (
    <ul className="copies">
      {copies
        .toSorted((a, b) => turn(a) - turn(b) || rank(a) - rank(b))
        .map((copy) => {
          const { tone, text } = stateOf(copy, wording);
          const place = [
            copy.rack && t('Rack {name}', { name: copy.rack }),
            copy.shelf && t('Shelf {name}', { name: copy.shelf }),
            copy.callNumber,
          ].filter(Boolean);
          const branch = copy.digital ? undefined : branchName(library, copy.branchId);
          const facts = [branch, copy.collection, t(FORMAT_NAMES[copy.format]), copy.issue];
          return (
            <li key={copy.id} data-free={isFree(copy)}>
              <div>
                {place.length > 0 && !copy.digital && (
                  <strong>
                    <MapPin />
                    {place.join(' · ')}
                  </strong>
                )}
                <span className="muted">{facts.filter(Boolean).join(' · ')}</span>
              </div>
              <Badge tone={tone}>{text}</Badge>
            </li>
          );
        })}
    </ul>
  );
}
