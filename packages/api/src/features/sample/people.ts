import type { Tx } from '../../kernel';
import { insertMember } from '../../records';

// Sample data: none of these people exists.
const NAMES = [
  'Ada Whitlock',
  'Mateo Chávez',
  'Priya Raman',
  'Tom Okafor',
  'Greta Lindqvist',
  'Sam De la Croix',
  'Noor Haddad',
  'Felix Brandt',
  'Hana Morita',
  'Owen Pritchard',
  'Lucía Ferrer',
  'Kwame Boateng',
  'Ingrid Solheim',
  'Ravi Menon',
  'Maeve O’Rourke',
  'Jonas Petrauskas',
  'Amara Diallo',
  'Wei Tan',
  'Clara Novak',
  'Idris Bello',
  'Sofia Marchetti',
  'Elliot Vance',
  'Yasmin Farouk',
  'Bruno Teixeira',
];

export interface SampleMember {
  memberId: string;
  name: string;
  card: string;
}

export async function enrolMembers(tx: Tx, pinHash: string): Promise<SampleMember[]> {
  const { tiers } = tx.policy;
  const enrolled: SampleMember[] = [];
  for (const [index, name] of NAMES.entries()) {
    const { id, card } = await insertMember(tx, {
      name,
      pinHash,
      email: `member${index + 1}@example.org`,
      note: 'Sample member',
      tierId: tiers[(index + 1) % tiers.length]?.id,
    });
    enrolled.push({ memberId: id, name, card: card ?? '' });
  }
  return enrolled;
}
