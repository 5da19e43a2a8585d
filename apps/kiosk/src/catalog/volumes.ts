import { isSameIssue, issueKey, issuesOf } from '@carrel/domain';
import { canBeLent, type Copy } from './copy-list';

/** One thing that can be held: a volume or issue, or the copies that carry none. */
export interface Volume {
  /** Never empty, so that it can be an option's value. */
  key: string;
  issue: string | null;
  /** Those that can be lent. */
  copies: Copy[];
  /** It is lent only online. */
  digital: boolean;
}

/** Most titles have just one. A title with no copies may be on order, so it has one too. */
export function volumesOf(copies: Copy[]): Volume[] {
  const stock = copies.filter(canBeLent);
  const hasPlain = copies.length === 0 || stock.some(({ issue }) => issue === null);
  return [...(hasPlain ? [null] : []), ...issuesOf(stock)].map((issue) => {
    const own = stock.filter((copy) => isSameIssue(copy.issue, issue));
    const digital = own.length > 0 && own.every((copy) => copy.digital);
    return { key: `:${issueKey(issue)}`, issue, copies: own, digital };
  });
}

type Claim = Pick<Volume, 'issue'>;

/** Those that the patron neither has out nor waits for. */
export function unclaimedVolumes(volumes: Volume[], loans: Claim[], holds: Claim[]): Volume[] {
  const isPlain = ({ issue }: Claim): boolean => issue === null;
  const waitsForAny = holds.some(isPlain) && !volumes.some(isPlain);
  if (waitsForAny) return [];
  const claims = [...loans, ...holds];
  return volumes.filter((volume) => !claims.some(({ issue }) => isSameIssue(issue, volume.issue)));
}
