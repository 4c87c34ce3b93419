import { BASELINE, BUN, KEYRAIL, PEERS } from './clients';
import type { Measurement } from './worker';
import { titleOf, type Workload } from './workloads';

export interface Row {
  readonly workload: Workload;
  /** Each client's medians. */
  readonly results: Record<string, Measurement>;
  /** What `redis-benchmark` does a second. */
  readonly ceiling: number | undefined;
}

export function median(values: number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function medians(runs: Measurement[]): Measurement {
  const names = Object.keys(runs[0]) as (keyof Measurement)[];
  return Object.fromEntries(
    names.map((name) => [name, median(runs.map((run) => run[name] ?? NaN))]),
  ) as never;
}

export function bestPeer({ results }: Row): string {
  return (
    PEERS.filter((peer) => results[peer]).sort(
      (a, b) => results[b].perSecond - results[a].perSecond,
    )[0] ?? KEYRAIL
  );
}

export const speedUp = (row: Row): number =>
  row.results[KEYRAIL].perSecond / row.results[bestPeer(row)].perSecond;

/** Three significant digits. */
export function figure(value: number | undefined): string {
  return value === undefined || Number.isNaN(value)
    ? '–'
    : Number(value.toPrecision(3)).toLocaleString('en-US', { maximumFractionDigits: 4 });
}

export const ratio = (value: number): string =>
  Number.isNaN(value) ? '–' : `${value.toFixed(2)}×`;

/** A Markdown table that also reads well in a terminal. */
export function table(header: string[], rows: string[][]): string {
  const widths = header.map((_, column) =>
    Math.max(3, ...[header, ...rows].map((row) => row[column].length)),
  );
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => (column ? cell.padStart(widths[column]) : cell.padEnd(widths[column]))).join(' | ')} |`;
  const rule = widths.map((width, column) =>
    column ? `${'-'.repeat(width - 1)}:` : '-'.repeat(width),
  );
  return [header, rule, ...rows].map(line).join('\n');
}

/** A column that no row has a figure for is left out. */
export function throughputTable(rows: Row[]): string {
  const of = (row: Row, ...clients: string[]): number | undefined =>
    Math.max(...clients.map((client) => row.results[client]?.perSecond ?? 0)) || undefined;
  const thousands = (value: number | undefined): string => figure(value && value / 1000);
  const times = (row: Row, client: string): string =>
    client === KEYRAIL || !row.results[client] ? '–' : ratio(of(row, KEYRAIL)! / of(row, client)!);
  const columns: [string, (row: Row) => string][] = [
    ['thousands a second', (row) => titleOf(row.workload)],
    ...[KEYRAIL, BASELINE, 'node-redis 6', 'node-redis 4', BUN].map(
      (client): [string, (row: Row) => string] => [client, (row) => thousands(of(row, client))],
    ),
    ['ioredis', (row) => thousands(of(row, 'ioredis', 'ioredis, auto-pipelining'))],
    ['redis-benchmark', (row) => thousands(row.ceiling)],
    ['to baseline', (row) => times(row, BASELINE)],
    ['to best peer', (row) => times(row, bestPeer(row))],
  ];
  const shown = columns.filter(([, cell]) => rows.some((row) => cell(row) !== '–'));
  return table(
    shown.map(([title]) => title),
    rows.map((row) => shown.map(([, cell]) => cell(row))),
  );
}

/** Each cell is Keyrail's figure, then that of the peer which is best at that very thing. */
export function costTable(rows: Row[]): string {
  return table(
    ['Keyrail / best peer', 'p50, µs', 'p99, µs', 'peak MiB', 'CPU µs per operation', 'CPU ratio'],
    rows.map(({ workload, results }) => {
      const least = (name: keyof Measurement): number => {
        const figures = PEERS.flatMap((peer) => results[peer]?.[name] ?? []);
        return figures.length > 0 ? Math.min(...figures) : NaN;
      };
      const pair = (name: keyof Measurement): string =>
        `${figure(results[KEYRAIL][name])} / ${figure(least(name))}`;
      return [
        titleOf(workload),
        pair('p50'),
        pair('p99'),
        pair('peakMiB'),
        pair('cpu'),
        ratio(results[KEYRAIL].cpu / least('cpu')),
      ];
    }),
  );
}

/** What each client of a row costs the server. */
export function serverTable({ workload, results }: Row): string {
  return table(
    [titleOf(workload), 'thousands a second', "server's CPU µs per operation", "server's KiB more"],
    Object.entries(results).map(([client, { perSecond, serverCpu, serverKiB }]) => [
      client === KEYRAIL ? client : `${client}, plain`,
      ...[perSecond / 1000, serverCpu, serverKiB].map(figure),
    ]),
  );
}

/** Each cell is Keyrail's figure, then that of the other build. */
export function baselineTable(rows: Row[]): string {
  return table(
    ['Keyrail / baseline', 'p50, µs', 'p99, µs', 'CPU µs per operation', 'CPU ratio'],
    rows.map(({ workload, results: { [KEYRAIL]: own, [BASELINE]: other } }) => [
      titleOf(workload),
      ...(['p50', 'p99', 'cpu'] as const).map(
        (name) => `${figure(own[name])} / ${figure(other[name])}`,
      ),
      ratio(own.cpu / other.cpu),
    ]),
  );
}
