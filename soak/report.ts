import { DEAD_CONNECTIONS, PACKET_FAULTS, PLANNED_FAILOVER } from './deployments';
import type { ClientName } from './drivers';
import type { Audit } from './ledger';
import type { Findings } from './load';
import type { Access, Toll } from './tally';

export interface Figures extends Findings, Audit {
  /** Acknowledged writes that ran after one that was called later. */
  reordered: number;
  /** Reads from replicas that missed what every replica had had. */
  staleReads: number;
  /** The writes of `lost`, by the fault under which they were acknowledged. */
  lostByFault: Map<string, number>;
}

export interface Row {
  client: ClientName;
  deployment: string;
  /** How often each kind was inflicted. */
  faults: Map<string, number>;
  /** Why there are none, if its process died or hung. */
  figures: Figures | Error;
}

/** The ms within which Keyrail has to serve again, if only its open connections are dead. */
const RECOVERY = 5000;
const ACCESSES: Access[] = ['write', 'read'];

const count = (number: number): string => number.toLocaleString('en-US');
const seconds = (ms: number | undefined): string => (ms ? `${(ms / 1000).toFixed(1)} s` : '–');
const sum = (numbers: Iterable<number>): number => [...numbers].reduce((a, b) => a + b, 0);

/** Under the given faults, or under all. */
function tollsOf({ books: { tolls } }: Figures, faults = [...tolls.keys()]): Toll[] {
  return faults.flatMap((fault) => tolls.get(fault) ?? []);
}

function rejected(tolls: Toll[], accesses = ACCESSES): number {
  return sum(tolls.flatMap((toll) => accesses.flatMap((it) => Object.values(toll.rejected[it]))));
}

const pauseOf = (tolls: Toll[]): number => Math.max(0, ...tolls.map((toll) => toll.longestPause));
const recoveryOf = (figures: Figures): number => pauseOf(tollsOf(figures, [DEAD_CONNECTIONS]));
const lostAsPlanned = ({ lostByFault }: Figures): number => lostByFault.get(PLANNED_FAILOVER) ?? 0;

const COLUMNS: Record<string, (figures: Figures) => string> = {
  operations: ({ operations }) => count(operations),
  'rejected writes': (figures) => count(rejected(tollsOf(figures), ['write'])),
  'rejected reads': (figures) => count(rejected(tollsOf(figures), ['read'])),
  'of both, as packets were dropped': (figures) => count(rejected(tollsOf(figures, PACKET_FAULTS))),
  'lost in planned failovers': (figures) => count(lostAsPlanned(figures)),
  'lost in other faults': (figures) => count(figures.lost - lostAsPlanned(figures)),
  'wrong replies': ({ wrongReplies }) => count(wrongReplies),
  'doubled writes': ({ doubled }) => count(doubled),
  'reordered writes': ({ reordered }) => count(reordered),
  'stale reads': ({ staleReads }) => count(staleReads),
  'incomplete scans': ({ incompleteScans, scans }) =>
    `${count(incompleteScans)} of ${count(scans)}`,
  unsettled: ({ unsettled }) => count(unsettled),
  uncaught: ({ crashes }) => count(crashes),
  'back after dead connections': (figures) => seconds(recoveryOf(figures)),
  'longest pause': (figures) => seconds(pauseOf(tollsOf(figures))),
  'heap growth': ({ heapGrowth }) => `${(heapGrowth / 2 ** 20).toFixed(1)} MiB`,
};

function toMarkdown(header: string[], body: string[][]): string {
  const widths = header.map((title, at) =>
    Math.max(title.length, ...body.map((r) => r[at].length)),
  );
  return [header, widths.map((width) => '-'.repeat(width)), ...body]
    .map((cells) => `| ${cells.map((cell, at) => cell.padEnd(widths[at])).join(' | ')} |`)
    .join('\n');
}

export function summaryTable(rows: Row[]): string {
  return toMarkdown(
    ['servers', 'client', 'faults', ...Object.keys(COLUMNS)],
    rows.map(({ deployment, client, faults, figures }) => [
      deployment,
      client,
      count(sum(faults.values())),
      ...Object.values(COLUMNS).map((show) => (figures instanceof Error ? 'n/a' : show(figures))),
    ]),
  );
}

/** What each kind of fault has cost each client of one deployment. */
export function faultTable(rows: Row[]): string {
  const [{ deployment, faults }] = rows;
  const cell = (fault: string, figures: Row['figures']): string => {
    if (figures instanceof Error) return 'n/a';
    const tolls = tollsOf(figures, [fault]);
    const counts = [
      ...ACCESSES.map((access) => rejected(tolls, [access])),
      figures.lostByFault.get(fault) ?? 0,
    ];
    return [...counts.map(count), seconds(pauseOf(tolls))].join(' / ');
  };
  const table = toMarkdown(
    ['fault', 'times', ...rows.map(({ client }) => client)],
    [...faults.keys()]
      .sort()
      .map((fault) => [
        fault,
        count(faults.get(fault)!),
        ...rows.map(({ figures }) => cell(fault, figures)),
      ]),
  );
  return `${deployment}: rejected writes / rejected reads / lost writes / longest pause\n\n${table}`;
}

/** A line for each client that had errors, with their causes. Keyrail has one for each fault. */
export function listErrors(rows: Row[]): string[] {
  return rows.flatMap(({ deployment, client, figures }) => {
    const subject = `${deployment}, ${client}`;
    if (figures instanceof Error) return [`${subject}: ${figures.message}`];
    if (!isKeyrail(client)) return listCauses(subject, tollsOf(figures));
    return [...figures.books.tolls].flatMap(([fault, toll]) =>
      listCauses(`${subject}, ${fault}`, [toll]),
    );
  });
}

function listCauses(subject: string, tolls: Toll[]): string[] {
  const totals = new Map<string, number>();
  for (const access of ACCESSES) {
    for (const [cause, times] of tolls.flatMap((toll) => Object.entries(toll.rejected[access]))) {
      const label = `${access}, ${cause}`;
      totals.set(label, (totals.get(label) ?? 0) + times);
    }
  }
  const causes = [...totals]
    .sort(([, a], [, b]) => b - a)
    .map(([label, times]) => `${count(times)} × ${label}`);
  return causes.length > 0 ? [`${subject}: ${causes.join('; ')}`] : [];
}

const isKeyrail = (client: ClientName): boolean => client.startsWith('keyrail');

/** How Keyrail broke its promise, if it did. */
export function listBreaches(rows: Row[]): string[] {
  return rows
    .filter(({ client }) => isKeyrail(client))
    .flatMap(({ client, deployment, figures }) => {
      const breaches = figures instanceof Error ? [figures.message] : breachesOf(client, figures);
      return breaches.map((breach) => `${client} on ${deployment}: ${breach}`);
    });
}

function breachesOf(client: ClientName, figures: Figures): string[] {
  const breaches = Object.entries({
    'wrong replies': figures.wrongReplies,
    'doubled writes': figures.doubled,
    'reordered writes': figures.reordered,
    'stale reads': figures.staleReads,
    'incomplete scans': figures.incompleteScans,
    'unsettled promises': figures.unsettled,
    'uncaught errors': figures.crashes,
    'writes that ran despite mayHaveRun: false': figures.denied,
    'writes lost in planned failovers': lostAsPlanned(figures),
    'rejected writes': client === 'keyrail-once' ? rejected(tollsOf(figures), ['write']) : 0,
  }).flatMap(([what, times]) => (times > 0 ? [`${count(times)} ${what}`] : []));
  const recovery = recoveryOf(figures);
  if (recovery > RECOVERY) breaches.push(`${seconds(recovery)} to replace dead connections`);
  return breaches;
}
