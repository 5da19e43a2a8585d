import { phrase } from '@carrel/domain';
import { flagAlso } from './flag-words';
import { IDLE_WORDS, phraseReader, type Vocabulary } from './vocabulary';

export type Standing = 'active' | 'suspended' | 'expired' | 'blocked' | 'closed';

export const STANDING_WORDS: Vocabulary<Standing> = {
  labels: {
    active: phrase('Active'),
    suspended: phrase('Suspended: blocked here'),
    expired: phrase('Expired: blocked here, if it has no date'),
    blocked: phrase('Blocked'),
    closed: phrase('Closed'),
  },
  otherwise: phrase('A new member is active, and their note has the word.'),
  read: phraseReader<Standing>(
    [
      [
        'blocked',
        `blocked, barred, debarred, banned, restricted, =r, locked, bloquead[oa], sancionad[oa],
      bloquee?, interdite?, gesperrt, bloccat[oa], geblokkeerd, diblokir`,
      ],
      [
        'closed',
        `closed, inactive, =i, left, leaver, deleted, tobedeleted, disabled, cancell?ed, graduated, withdrawn,
      transferred, transferid[oa], deceased, inactiv[oa], baja, inativ[oa], cancelad[oa], inactif, radiee?, inaktiv,
      abgemeldet, ausgetreten, inattiv[oa], cessat[oa], inactief, uitgeschreven, opgezegd,
      tidak aktif, non ?aktif, keluar, lulus`,
      ],
      ['suspended', 'suspend*, suspens[oa], sospes[oa], geschorst, ditangguhkan'],
      [
        'expired',
        'expire*, lapsed, caducad[oa], vencid[oa], expirad[oa], abgelaufen, scadut[oa], verlopen, k[ae]daluwarsa',
      ],
      [
        'active',
        `active, =a, =ok, current, =good, good standing, enrolled, enabled, =alta,
      activ[oa], vigente, ativ[oa], actif, aktiv, attiv[oa], actief, aktif`,
      ],
    ],
    IDLE_WORDS,
  ),
};

export const MEMBER_FLAGS = {
  blocked: flagAlso(STANDING_WORDS.read, { blocked: 'yes', suspended: 'yes', active: 'no' }),
  active: flagAlso(STANDING_WORDS.read, { active: 'yes', closed: 'no' }),
};

const readLoanState = phraseReader([
  [null, 'claim* returned'],
  [
    'open',
    `not (yet|returned|back)*, not yet returned, unreturned, outstanding, open, =out, still out,
    on loan, loaned, lent, borrowed, issued, checked ?out, renewed, overdue, late, =due, pending,
    active, current, pendiente, prestad[oa], no devuelto, sin devolver, (aun|todavia) no, activ[oa],
    vencid[oa], atrasad[oa], pendente, emprestad[oa], nao devolvido, ainda nao, (em )?aberto, ativ[oa],
    en cours, pas encore, non rendue?, en retard, empruntee?, offen, noch nicht, ausgeliehen,
    entliehen, uberfallig, in corso, in prestito, non restituito, non ancora, scadut[oa], nog niet,
    uitgeleend, te laat, belum( kembali| dikembalikan)?, dipinjam, terlambat`,
  ],
  [
    'returned',
    `returned, returned late, =back, =in, checked ?in, closed, completed?, done, devuelt[oa],
    devolvid[oa], entregue, rendue?, retournee?, zuruck*, erledigt, restituit[oa], reso, ingeleverd,
    terug*, kembali, dikembalikan, sudah, selesai`,
  ],
] as const);

const SAY_WHETHER = phrase('Say whether it means that the copy came back.');

export const RETURNED_WORDS = {
  ...flagAlso(readLoanState, { returned: 'yes', open: 'no' }),
  otherwise: SAY_WHETHER,
};

/** Under "Status", a 1 or a "yes" could mean either. */
export const LOAN_STATE_WORDS: Vocabulary<'open' | 'returned'> = {
  labels: { open: phrase('Still out'), returned: phrase('Returned') },
  otherwise: SAY_WHETHER,
  read: readLoanState,
};
