import type { TestServer } from './server';
import { until } from './until';

/** Waits until the replicas hold all that their primary holds now. */
export async function caughtUp(primary: TestServer, replicas: TestServer[]): Promise<void> {
  const offset = Number((await primary.info('replication')).master_repl_offset);
  for (const replica of replicas) {
    const hasAll = async (): Promise<boolean> => {
      const info = await replica.info('replication');
      const follows = Number(info.master_port) === primary.port && info.master_link_status === 'up';
      return follows && Number(info.slave_repl_offset) >= offset;
    };
    await until(hasAll, { timeout: 30_000, what: `${replica.address} to catch up` });
  }
}
