import { Link } from 'wouter';
import type { TitleOpener } from '../catalog/hit';

export const titleLink: TitleOpener = (titleId, name) => (
  <Link href={`/titles/${titleId}`}>{name}</Link>
);
