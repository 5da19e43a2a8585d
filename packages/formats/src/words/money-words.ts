import { phrase, type LedgerKind } from '@carrel/domain';
import { flagAlso } from './flag-words';
import { phraseReader, type Vocabulary } from './vocabulary';

const SAY_WHETHER = phrase('Say whether the member owes it.');
const PAID = `paid, pagad[oa], pag[oa], payee?, reglee?, bezahlt, pagat[oa], betaald, dibayar`;
const WAIVED = `waive*, forgive*, write ?off, written off, cancell?ed, void*, amnesty, condona*,
  perdona*, anulad[oa], perdoad[oa], annulee?, erlass*, storn*, annullat[oa], kwijt*, dihapus*`;

export const ENTRY_KIND_WORDS: Vocabulary<LedgerKind> = {
  labels: {
    charge: phrase('A charge'),
    payment: phrase('A payment'),
    waiver: phrase('A waiver'),
    correction: phrase('Another credit'),
    refund: phrase('A refund that was paid out'),
  },
  otherwise: SAY_WHETHER,
  read: phraseReader<LedgerKind>([
    ['refund', 'refund*, payout, reembolso, remboursement, erstattung, rimborso, terugbetaling'],
    ['waiver', WAIVED],
    [
      'payment',
      `payment*, =pay, ${PAID}, pagamento, paiement, reglement, *zahlung, betaling, pembayaran`,
    ],
    ['correction', 'correction, credit*, lost found, abono, avoir, gutschrift, tegoed, kredit'],
    [
      'charge',
      `charge*, debit*, fines?, fees?, overdue*, late, lost, damage*, replacement, rent*, manual,
      processing, new card, multa, cargo, retraso, perdida, atraso, perda, taxa, amende, retard, perte,
      frais, *gebuhr*, mahnung, verlust, ritardo, smarrimento, boete, te laat, denda, terlambat, hilang`,
    ],
  ]),
};

export const readSettlement = phraseReader<'owed' | 'settled'>([
  [null, 'part*, parcial*, teil*, parzial*, deels, gedeeltelijk, sebagian'],
  [
    'owed',
    `unpaid, not paid, outstanding, owed, owing, open, =due, pending, unreturned, returned, impagad[oa],
    no pagad[oa], pendiente, pendente, nao pag[oa], (em )?aberto, impayee?, non payee?, offen,
    unbezahlt, nicht bezahlt, non pagat[oa], da pagare, openstaand, niet betaald,
    belum( lunas| dibayar| bayar)?`,
  ],
  [
    'settled',
    `${PAID}, ${WAIVED}, settled, cleared, closed, saldad[oa], quitad[oa], voldaan, lunas`,
  ],
]);

export const SETTLEMENT_WORDS: Vocabulary<'owed' | 'settled'> = {
  labels: { owed: phrase('Still owed'), settled: phrase('Paid or waived') },
  otherwise: SAY_WHETHER,
  read: readSettlement,
};

export const PAID_WORDS = {
  ...flagAlso(readSettlement, { settled: 'yes', owed: 'no' }),
  otherwise: SAY_WHETHER,
};
