const NUMBERINGS = [
  /\s*;.*$/,
  /[\s,:(]+(?:#|n[oº°]\.?|v(?:ol)?\.?|bk\.?|number|book|volume|part|libro|tomo|tome|band)\s*\d[\d\s.,&–-]*\)?$/i,
  /,\s*[\d.]+$/,
];
/** As much as a search criterion takes. */
const LONGEST_NAME = 200;

/** A record's series without this title's number in it, as in "Discworld ; 4". */
export function seriesName(series: string): string {
  const name = NUMBERINGS.reduce((text, numbering) => text.replace(numbering, ''), series.trim());
  return (name || series).slice(0, LONGEST_NAME);
}
