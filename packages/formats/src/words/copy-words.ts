import { phrase, type Condition, type Format } from '@carrel/domain';
import type { ShelfStatus } from '../entries';
import { flagAlso } from './flag-words';
import { IDLE_WORDS, phraseReader, type Vocabulary } from './vocabulary';

/** Loans and holds come from files of their own, so a copy that is `out` is put on the shelf. */
export type StatusWord = ShelfStatus | 'reference' | 'out';

export const FORMAT_WORDS: Vocabulary<Format | 'book'> = {
  labels: {
    book: phrase('A printed book'),
    hardcover: phrase('Hardcover'),
    paperback: phrase('Paperback'),
    ebook: phrase('Ebook'),
    audiobook: phrase('Audiobook'),
    dvd: phrase('DVD'),
    magazine: phrase('Magazine'),
    newspaper: phrase('Newspaper'),
    journal: phrase('Journal'),
  },
  otherwise: phrase('A new copy is a hardcover, and its note has the word.'),
  read: phraseReader<Format | 'book'>([
    // Carrel has no format for these, though each has a word of one.
    [
      null,
      '=cd rom, =dvd rom, video game*, videogame*, music*, musi?k*, hardware, large print, vhs',
    ],
    [
      'audiobook',
      `audio*, audible, sound, spoken, talking book*, book on cd, books on cd, cds?(?! rom), mp3*, m4b,
      cassette*, playaway, hor(buch|spiel)*, hoerbuch*, luisterboek*, livre lu`,
    ],
    ['dvd', 'dvd*, blu ?ray*, video*, movie*, film*, pelicula*'],
    [
      'ebook',
      `e ?book*, kindle, epub, pdf, mobi, azw*, nook, kobo, electroni*, eletronic*, elettronic*,
      elektroni*, digita*, numerique`,
    ],
    ['newspaper', 'newspaper*, zeitung*, diario*, jornal, quotidi*, krant*, koran, surat kabar'],
    [
      'magazine',
      'magazin*, periodical*, periodique*, revista*, revue*, rivist*, zeitschrift*, tijdschrift*, majalah',
    ],
    ['journal', 'journal*, jrnl, jurnal, serial*'],
    [
      'paperback',
      `paper ?b*, =paper, trade paper*, soft ?(cover|back|bound)*, =soft, p ?b, pbk, mmpb, tpb,
      mass market, taschenbuch, =tb, kartoniert, broschiert, broche, poche, tapa blanda, rustica,
      bolsillo, capa (mole|comum), brochura, brossura, tascabile, copertina flessibile, pocket`,
    ],
    [
      'hardcover',
      `hard ?(cover|back|bound)*, =hard, h ?b, hbk, hc, cloth*, library binding, leather*, board book*,
      gebunden*, relie, cartonne, tapa dura, cartone, capa dura, rilegato, copertina rigida, gebonden`,
    ],
    [
      'book',
      `book, books, =bk, =bks, text, =texto, textbook*, print, printed, book (with |and )?(cd|dvd), =physical, =fisico, =papel, =papier, =cartaceo, =cetak,
      monogra*, libros?, libri, livros?, livres?, =liv, =livr, *buch, *bucher, *boek, *boeken, buku, impres+o,
      imprime, unknown binding`,
    ],
  ]),
};

export const CONDITION_WORDS: Vocabulary<Condition> = {
  labels: {
    new: phrase('New // of a condition'),
    good: phrase('Good'),
    fair: phrase('Fair'),
    worn: phrase('Worn'),
    damaged: phrase('Damaged'),
  },
  otherwise: phrase('A new copy is in good condition, and its note has the word.'),
  read: phraseReader<Condition>([
    [
      'damaged',
      `damage*, broken, torn, danad[oa], deteriorad[oa], rot[oa], danificad[oa], rasgad[oa], abimee?,
      endommagee?, dechiree?, beschadigt, defekt, kaputt, danneggiat[oa], rovinat[oa], beschadigd,
      kapot, rusak`,
    ],
    [
      'worn',
      `worn, poor, bad, mal[oa]?, gastad[oa], desgastad[oa], ruim, pessim[oa], mangelhaft, mau, mauvais*, usee?, schlecht*,
      abgenutzt, usurat[oa], scars[oa], cattiv[oa], slecht*, versleten, buruk, usang, kurang baik`,
    ],
    [
      'fair',
      `fair, acceptable, average, satisfactory, ok, okay, used, regular, aceptable, usad[oa], razoavel,
      moyen*, correct, passable, mittel, gebraucht, akzeptabel, befriedigend, discret[oae], usat[oa],
      redelijk*, matig*, gebruikt, sedang, cukup`,
    ],
    ['new', 'new, mint, nuev[oa], nov[oa], neuf, neuve, neu, neuwertig, nuov[oa], nieuw, baru'],
    [
      'good',
      `good, fine, great, excellent*, =vg, buen[oa]?, excelente, bom, boa, otim[oa], bon, bonne, gut*,
      buon[oae]?, ottim[oae], goed*, uitstekend, baik, bagus`,
    ],
  ]),
};

export const STATUS_WORDS: Vocabulary<StatusWord> = {
  labels: {
    available: phrase('Available'),
    out: phrase('Out: available until its loan is imported'),
    reference: phrase('Reference only'),
    under_repair: phrase('Under repair'),
    lost: phrase('Lost'),
    withdrawn: phrase('Withdrawn'),
  },
  otherwise: phrase('A new copy is available, and its note has the word.'),
  read: phraseReader<StatusWord>(
    [
      [
        'withdrawn',
        `withdrawn, discard*, weed(ed|ing), deaccession*, cancld, sold, disposed*, written off, write off,
      given away, deleted, removed, destroyed, recycled, condemned, baja, descartad[oa], expurgad[oa],
      vendid[oa], eliminad[oa], retirad[oa], baixa*, abatid[oa], pilon*, desherbee?, vendue?, retiree?,
      eliminee?, ausgesondert, ausgeschieden, makuliert, verkauft, geloscht, scartat[oa], vendut[oa],
      dismess[oa], afgeschreven, afgevoerd, verkocht, dijual, dihapus, disiangi`,
      ],
      [
        'lost',
        `lost, missing, stolen, not found, claims? returned, perdid[oa], extraviad[oa], robad[oa],
      desaparecid[oa], roubad[oa], furtad[oa], perdue?, volee?, manquante?, disparue?, egaree?,
      introuvable, verloren, verlust, vermisst, verschollen, gestohlen, smarrit[oa], pers[oa],
      perdut[oa], rubat[oa], mancante, vermist, kwijt, zoek, gestolen, hilang, dicuri`,
      ],
      [
        'under_repair',
        `repair*, mending, bindery, damaged, reparacion, restauracion, mantenimiento, encuadernacion,
      danad[oa], deteriorad[oa], reparo, restauro, conserto, manutencao, danificad[oa], reparation,
      reliure, abimee?, reparatur, buchbinder*, beschadigt, riparazione, danneggiat[oa], reparatie,
      herstel, beschadigd, perbaikan, diperbaiki, rusak`,
      ],
      [
        'reference',
        `reference, =ref, not for (loan|lending|issue), non ?circ*, no loan, not lendable, library use*,
      in library only, read on location, referencia, consulta*, no prestable, no se presta, solo sala, nao circula,
      exclu du pret, non empruntable, usuel, sur place, prasenz*, praesenz*, nicht (aus|ent)leihbar, escluso dal prestito,
      non prestabile, naslag*, niet uitleenbaar, referensi, tidak dipinjamkan, baca di tempat`,
      ],
      [
        'out',
        `on loan, loaned*, lent*, borrowed, issued, checked ?out, =out, overdue, on hold*, hold shelf,
      holds shelf, reserved, in ?transit, prestad[oa], en prestamo, reservad[oa], emprestad[oa], pretee?,
      empruntee?, en pret, reservee?, (aus|ver)geliehen, entliehen, verliehen, vorgemerkt, in prestito,
      prestat[oa], prenotat[oa], uitgeleend, gereserveerd, dipinjam`,
      ],
      [
        'available',
        `available, =in, checked ?in, on (the )?shelf, in stock, in library, =active, =present, =ok,
      =normal, =returned, reshelving, circulating, =circulation, lendable, empruntable, prestable, uitleenbaar, disponible, =activo, =libre, disponivel,
      =ativo, en rayon, =actif, verfugbar, verfuegbar, vorhanden, (aus|ent)leihbar, disponibile,
      a scaffale, beschikbaar, aanwezig, tersedia, =ada, =aktif`,
      ],
    ],
    IDLE_WORDS,
  ),
};

const readStatus = STATUS_WORDS.read;

export const COPY_FLAGS = {
  lost: flagAlso(readStatus, { lost: 'yes', available: 'no' }),
  withdrawn: flagAlso(readStatus, { withdrawn: 'yes', available: 'no' }),
  damaged: flagAlso(readStatus, { under_repair: 'yes', available: 'no' }),
  reference: flagAlso(
    (text) => (/^(regular|standard)$/i.test(text) ? 'available' : readStatus(text)),
    { reference: 'yes', available: 'no' },
  ),
  lendable: flagAlso(readStatus, { reference: 'no', available: 'yes' }),
};
