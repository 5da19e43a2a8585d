import type { ReactElement } from 'react';
import { t } from '../i18n';
import { number } from '../shared/format';

const GRID_LINES = 4;
const MAX_AXIS_LABELS = 9;

interface BarChartProps<Point> {
  /** What it shows, for those who cannot see it. */
  label: string;
  points: readonly Point[];
  labelOf: (point: Point) => string;
  series: { name: string; figure: (point: Point) => number }[];
  format?: (value: number) => string;
}

/** The smallest whole step of 1, 2 or 5 times a power of ten that lets the grid reach the highest bar. */
function gridStep(highest: number): number {
  const least = Math.max(1, highest / GRID_LINES);
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

export function BarChart<Point>({
  label,
  points,
  labelOf,
  series,
  format = number,
}: BarChartProps<Point>): ReactElement {
  const highest = Math.max(
    0,
    ...points.flatMap((point) => series.map(({ figure }) => figure(point))),
  );
  const step = gridStep(highest);
  const lines = Math.max(1, Math.ceil(highest / step));
  const labelEvery = Math.ceil(points.length / MAX_AXIS_LABELS);
  const figuresOf = (point: Point): string[] =>
    series.map(({ name, figure }) => `${name} ${format(figure(point))}`);
  const spoken = points.filter((point) => series.some(({ figure }) => figure(point) !== 0));
  return (
    <figure className="chart" aria-label={label}>
      {series.length > 1 && (
        <figcaption>
          {series.map(({ name }) => (
            <span key={name}>{name}</span>
          ))}
        </figcaption>
      )}
      <div className="chart__plot" aria-hidden>
        <div className="chart__grid">
          {Array.from({ length: lines + 1 }, (_, line) => (
            <div key={line} data-value={format(line * step)} />
          ))}
        </div>
        {points.map((point, index) => (
          <div
            key={index}
            className="chart__point"
            data-axis={index % labelEvery === 0 ? labelOf(point) : undefined}
            data-tip={[labelOf(point), ...figuresOf(point)].join('\n')}
            data-late={index > points.length / 2}
          >
            {series.map(({ name, figure }) => (
              <i
                key={name}
                style={{ height: `${(100 * Math.max(0, figure(point))) / (lines * step)}%` }}
              />
            ))}
          </div>
        ))}
        {highest === 0 && <p className="chart__nothing">{t('Nothing to show')}</p>}
      </div>
      <p className="visually-hidden">
        {spoken.map((point) => `${labelOf(point)}: ${figuresOf(point).join(', ')}. `)}
      </p>
    </figure>
  );
}

/** A bar in a table's cell, against the longest of its column. */
export function Meter({ value, most }: { value: number; most: number }): ReactElement {
  return (
    <span className="meter">
      <i style={{ width: `${Math.min(100, (100 * value) / Math.max(most, 1))}%` }} />
    </span>
  );
}
