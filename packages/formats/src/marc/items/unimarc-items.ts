import { foldText } from '@carrel/domain';
import { stated } from '../../entries';
import { dataFields, subfield, type DataField, type MarcRecord } from '../record';
import { flaggedStatus, isSet, text, type Holding } from './holding';

/** Recommendation 995 codes a type in two letters, of which the first is the leader's. */
const CODED_TYPES: Record<string, string> = { a: 'book', g: 'dvd', i: 'audiobook', j: 'audiobook' };
const FOR_LOAN = /^(p|pret|pretable|empruntable|disponible|en service|document en bon etat)$/;
const NOT_FOR_LOAN = /^c$|consult|exclu|sur place|non (pret|emprunt)|usuel/;

function typeOf(field: DataField): string | null {
  const type = subfield(field, 'r');
  if (subfield(field, 'p') === 'p') return 'magazine';
  // "uu" is "unknown".
  if (type === 'uu') return null;
  const isCoded = /^[a-z]{2}$/.test(type ?? '');
  return (isCoded && CODED_TYPES[type?.charAt(0) ?? '']) || type;
}

function termsOf(word: string | null): Pick<Holding, 'referenceOnly' | 'statusWord'> {
  const folded = foldText(word ?? '');
  const referenceOnly = NOT_FOR_LOAN.test(folded);
  return { referenceOnly, statusWord: referenceOnly || FOR_LOAN.test(folded) ? null : word };
}

/** The French recommendation 995, as BCDI, PMB and lending libraries write it. */
function recommended(field: DataField): Holding {
  const price = /\d/.test(subfield(field, 'p') ?? '') ? subfield(field, 'p') : null;
  const inParts = subfield(field, 'h') && text(field, 'ghi')?.replaceAll(' ', '');
  return {
    field,
    known: `abfkloruvp${subfield(field, 'f') ? '' : 'ghi'}`,
    barcode: subfield(field, 'f') ?? inParts ?? null,
    branch: subfield(field, 'a') ?? subfield(field, 'b'),
    callNumber: text(field, 'k'),
    location: null,
    price,
    type: typeOf(field),
    issue: text(field, 'lv'),
    note: text(field, 'u'),
    ...termsOf(text(field, 'o')),
  };
}

function koha(field: DataField): Holding {
  const item = recommended(field);
  const hasFlag = /^-?\d+$/.test(subfield(field, 'o') ?? '');
  return {
    ...item,
    ...(hasFlag && { referenceOnly: isSet(field, 'o'), statusWord: null }),
    known: '01235789bcefhklopruv',
    barcode: subfield(field, 'f'),
    branch: subfield(field, 'b') ?? subfield(field, 'c'),
    location: text(field, 'e'),
    status: flaggedStatus(field, { withdrawn: '0', lost: '2', damaged: '1' }),
    purchased: subfield(field, '5'),
    more: stated({
      collection: text(field, '8') ?? text(field, 'h'),
      link: subfield(field, '7'),
      rare: isSet(field, '3') || null,
    }),
  };
}

/** PMB repeats each item in a 996, with words in place of the codes. */
function pmb(field: DataField, spelled: DataField): Holding {
  const item = recommended(field);
  const terms = termsOf(text(spelled, '1') ?? text(field, 'o'));
  const price = spelled.subfields.find(({ value }) => value.startsWith('expl_prix:'));
  return {
    ...item,
    known: `${item.known}cq`,
    branch: text(spelled, 'v') ?? item.branch,
    location: text(spelled, 'x'),
    price: price?.value.replace('expl_prix:', '').trim() || item.price,
    type: text(spelled, 'e') ?? item.type,
    statusWord: terms.statusWord,
    referenceOnly: terms.referenceOnly || subfield(spelled, '3') === '0',
  };
}

export function unimarcItems(record: MarcRecord): Holding[] {
  const spelledOut = new Map(
    dataFields(record, '996').map((field) => [subfield(field, 'f'), field]),
  );
  const items = dataFields(record, '995').filter((field) => subfield(field, 'fhk9'));
  return items.map((field) => {
    const spelled = subfield(field, 'f') && spelledOut.get(subfield(field, 'f'));
    if (spelled) return pmb(field, spelled);
    // The recommendation has letters only, and Koha adds digits.
    return subfield(field, '0259') ? koha(field) : recommended(field);
  });
}
