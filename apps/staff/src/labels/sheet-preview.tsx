import type { ReactElement } from 'react';
import { FONT_FAMILY, type Mark } from './marks';
import { cornerOf, labelsPerSheet, type Stock } from './stocks';

/** Text is drawn large and scaled down, since WebKit rounds the letter widths of a tiny font. */
const DRAWING_SIZE = 100;

function Drawn({ mark }: { mark: Mark }): ReactElement {
  const { x, y } = mark;
  if (mark.kind === 'text') {
    return (
      <text
        transform={`translate(${x} ${y}) scale(${mark.size / DRAWING_SIZE})`}
        fontSize={DRAWING_SIZE}
        fontWeight={mark.isBold ? 700 : 400}
        fill={mark.color}
      >
        {mark.text}
      </text>
    );
  }
  const box = { x, y, width: mark.width, height: mark.height };
  return mark.kind === 'box' ? (
    <rect {...box} fill={mark.color} />
  ) : (
    <image {...box} href={mark.url} />
  );
}

/** The first sheet, as it will be printed. */
export function SheetPreview({
  stock,
  labels,
  skip,
}: {
  stock: Stock;
  labels: Mark[][];
  skip: number;
}): ReactElement {
  return (
    <svg
      className="sheet"
      viewBox={`0 0 ${stock.page.width} ${stock.page.height}`}
      fontFamily={FONT_FAMILY}
      aria-hidden
    >
      {Array.from({ length: labelsPerSheet(stock) }, (_, position) => {
        const { x, y } = cornerOf(stock, position);
        return (
          <g key={position} transform={`translate(${x} ${y})`}>
            <rect className="sheet__label" data-used={position < skip} {...stock.label} rx={1.5} />
            {labels[position - skip]?.map((mark, index) => (
              <Drawn key={index} mark={mark} />
            ))}
          </g>
        );
      })}
    </svg>
  );
}
