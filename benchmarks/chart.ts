import { bestPeer, ratio, speedUp, type Row } from './report';
import { titleOf } from './workloads';

const WIDTH = 760;
const LABELS = 240;
const NOTES = 150;
const TOP = 62;
const LINE = 22;

/** A bar for each workload: Keyrail's speed as a multiple of the best peer's, as SVG. */
export function drawChart(rows: Row[]): string {
  const most = Math.ceil(Math.max(...rows.map(speedUp)));
  const x = (value: number): number =>
    Math.round(LABELS + (value / most) * (WIDTH - LABELS - NOTES));
  const bottom = TOP + rows.length * LINE;
  const text = (left: number, top: number, words: string, style = ''): string =>
    `<text x="${left}" y="${top}" ${style}>${words}</text>`;

  const grid = Array.from({ length: most }, (_, index) => [
    `<path d="M${x(index + 1)} ${TOP - 4}V${bottom}" stroke="#ddd"/>`,
    text(x(index + 1), TOP - 10, `${index + 1}×`, 'text-anchor="middle" fill="#666"'),
  ]);
  const bars = rows.map((row, index) => {
    const top = TOP + index * LINE;
    const end = x(speedUp(row));
    return [
      text(LABELS - 8, top + 13, titleOf(row.workload), 'text-anchor="end"'),
      `<rect x="${LABELS}" y="${top + 1}" width="${end - LABELS}" height="16" fill="#2b6cb0"/>`,
      text(
        Math.max(end, x(1)) + 6,
        top + 13,
        `${ratio(speedUp(row))} <tspan fill="#777">${bestPeer(row).split(',')[0]}</tspan>`,
      ),
    ];
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 12}" font-family="sans-serif" font-size="12" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    text(
      12,
      24,
      'Keyrail’s operations a second, as a multiple of the fastest peer’s (workload, callers in flight)',
      'font-size="14"',
    ),
    ...grid.flat(),
    ...bars.flat(),
    `<path d="M${x(1)} ${TOP - 4}V${bottom}" stroke="#e8590c" stroke-width="1.5"/>`,
    '</svg>\n',
  ].join('\n');
}
