import type { ReactElement } from 'react';

const CLOTHS = [
  '#e9b858',
  '#d9694a',
  'var(--brand-pale)',
  '#f6ead3',
  '#5f8fb4',
  '#b5566f',
  '#8fae72',
];
const FLOOR = 110;

interface Spine {
  x: number;
  width: number;
  height: number;
  cloth: string | undefined;
  leans: boolean;
}

/** The same uneven row every time. */
function shelve(count: number): Spine[] {
  let x = 0;
  return Array.from({ length: count }, (_, index) => {
    const width = 17 + ((index * 37) % 16);
    const height = 62 + ((index * index * 29 + index * 11) % 43);
    const leans = index % 9 === 5;
    const spine = {
      x: x + (leans ? 17 : 0),
      width,
      height,
      leans,
      cloth: CLOTHS[(index * 3 + (index >> 2)) % CLOTHS.length],
    };
    x = spine.x + width + (leans ? 30 : 2);
    return spine;
  });
}

const SPINES = shelve(90);

/** A decorative row of books, as wide as its place. */
export function Bookshelf(): ReactElement {
  return (
    <svg
      className="bookshelf"
      viewBox={`0 0 2600 ${FLOOR}`}
      // not translated: an SVG setting
      preserveAspectRatio="xMinYMax slice"
      aria-hidden
    >
      {SPINES.map(({ x, width, height, cloth, leans }, index) => (
        <g key={x} transform={`translate(${x} ${FLOOR}) rotate(${leans ? -12 : 0})`}>
          <rect y={-height} width={width} height={height + (leans ? 0 : 4)} rx="3" fill={cloth} />
          <g opacity=".22">
            <rect y={10 - height} width={width} height={index % 2 ? 3 : 9} />
            <rect y="-14" width={width} height="3" />
            {index % 3 === 0 && (
              <rect x={width / 2 - 2} y={28 - height} width="4" height={height - 52} rx="2" />
            )}
          </g>
        </g>
      ))}
    </svg>
  );
}
