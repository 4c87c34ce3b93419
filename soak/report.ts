import type { ClientName } from './drivers';
import type { Audit } from './ledger';
import type { Findings } from './load';

export interface Figures extends Findings, Audit {
  /** Acknowledged writes that ran after one that was called later. */
  reordered: number;
  /** Reads from replicas that missed what every replica had had. */
  staleReads: number;
}

export interface Row {
  client: ClientName;
  deployment: string;
  faults: number;
  /** Why there are none, if its process died or hung. */
  figures: Figures | Error;
}

const count = (number: number): string => number.toLocaleString('en-US');
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);

const COLUMNS: Record<string, (figures: Figures) => string> = {
  operations: ({ operations }) => count(operations),
  errors: ({ errors }) => count(sum(Object.values(errors))),
  'wrong replies': ({ wrongReplies }) => count(wrongReplies),
  'doubled writes': ({ doubled }) => count(doubled),
  'reordered writes': ({ reordered }) => count(reordered),
  'stale reads': ({ staleReads }) => count(staleReads),
  'incomplete scans': ({ incompleteScans, scans }) =>
    `${count(incompleteScans)} of ${count(scans)}`,
  unsettled: ({ unsettled }) => count(unsettled),
  uncaught: ({ crashes }) => count(crashes),
  'lost in failovers': ({ lost }) => count(lost),
  'longest pause': ({ longestPause }) => `${(longestPause / 1000).toFixed(1)} s`,
  'heap growth': ({ heapGrowth }) => `${(heapGrowth / 2 ** 20).toFixed(1)} MiB`,
};

export function toMarkdown(rows: Row[]): string {
  const header = ['servers', 'client', 'faults', ...Object.keys(COLUMNS)];
  const body = rows.map(({ deployment, client, faults, figures }) => [
    deployment,
    client,
    count(faults),
    ...Object.values(COLUMNS).map((show) => (figures instanceof Error ? 'n/a' : show(figures))),
  ]);
  const widths = header.map((title, at) =>
    Math.max(title.length, ...body.map((r) => r[at].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

/** A line for each client that had errors, with their causes. */
export function listErrors(rows: Row[]): string[] {
  return rows.flatMap(({ deployment, client, figures }) => {
    const causes =
      figures instanceof Error
        ? [figures.message]
        : Object.entries(figures.errors)
            .sort(([, a], [, b]) => b - a)
            .map(([cause, times]) => `${count(times)} × ${cause}`);
    return causes.length > 0 ? [`${deployment}, ${client}: ${causes.join('; ')}`] : [];
  });
}

/** How Keyrail broke its promise, if it did. */
export function listBreaches(rows: Row[]): string[] {
  return rows
    .filter(({ client }) => client === 'keyrail')
    .flatMap(({ deployment, figures }) => {
      if (figures instanceof Error) return [`${deployment}: ${figures.message}`];
      return Object.entries({
        'wrong replies': figures.wrongReplies,
        'doubled writes': figures.doubled,
        'reordered writes': figures.reordered,
        'stale reads': figures.staleReads,
        'incomplete scans': figures.incompleteScans,
        'unsettled promises': figures.unsettled,
        'uncaught errors': figures.crashes,
        'writes that ran despite mayHaveRun: false': figures.denied,
      }).flatMap(([what, times]) => (times > 0 ? [`${deployment}: ${count(times)} ${what}`] : []));
    });
}
