// Bundles worker.mjs as Wrangler would, and serves it with workerd.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cleanUp, freePort, until } from '@keyrail/test-utils';
import { build } from 'esbuild';
import type { Project } from '../package/support';

export interface WorkerOptions {
  date: string;
  /** The certificate authority to trust. A Worker's sockets take no `ca` of their own. */
  ca: string;
  debug?: string;
}

export async function startWorker(workerd: string, project: Project, options: WorkerOptions) {
  await build({
    entryPoints: [project.path('runtimes/worker.mjs')],
    outfile: project.path('runtimes/worker.bundle.js'),
    bundle: true,
    format: 'esm',
    conditions: ['workerd', 'worker', 'module'],
    external: ['node:*', 'events'],
  });
  const address = `127.0.0.1:${await freePort()}`;
  const config = project.write(
    'runtimes/config.capnp',
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "worker", esModule = embed "worker.bundle.js")],
          compatibilityDate = "${options.date}",
          compatibilityFlags = ["nodejs_compat"],
          bindings = [(name = "NODE_DEBUG", text = "${options.debug ?? ''}")],
        )),
        (name = "internet", network = (
          allow = ["local"],
          tlsOptions = (trustedCertificates = [${JSON.stringify(options.ca)}]),
        )),
      ],
      sockets = [(name = "http", address = "${address}", http = (), service = "main")],
    );`,
  );

  const child = spawn(workerd, ['serve', config]);
  const exited = once(child, 'close');
  const kill = () => void child.kill('SIGKILL');
  process.once('exit', kill);
  cleanUp(async () => {
    process.off('exit', kill);
    kill();
    await exited;
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  await until(async () => child.exitCode !== null || fetch(`http://${address}/`));
  assert.equal(child.exitCode, null, output);

  return {
    get output() {
      return output;
    },
    async ask(route: string, body: object) {
      const signal = AbortSignal.timeout(20_000);
      const request = { method: 'POST', body: JSON.stringify(body), signal };
      const response = await fetch(`http://${address}/${route}`, request).catch((error) =>
        assert.fail(`${error}\n${output}`),
      );
      const text = await response.text();
      assert.ok(response.ok, `${text}\n${output}`);
      return JSON.parse(text);
    },
  };
}
