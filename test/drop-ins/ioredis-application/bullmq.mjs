import { once } from 'node:events';

const [url, library] = process.argv.slice(2);
const { FlowProducer, Queue, QueueEvents, Worker } = await import(library);
const { hostname: host, port } = new URL(url);
const connection = { host, port: Number(port) };

const queue = new Queue(library, { connection });
const events = new QueueEvents(library, { connection: { url } });
const flows = new FlowProducer({ connection });
const worker = new Worker(
  library,
  async (job) => {
    if (job.name === 'bad') throw new Error('no good');
    if (job.name === 'double') return job.data * 2;
    return Object.values(await job.getChildrenValues()).reduce((sum, value) => sum + value);
  },
  { connection },
);
await events.waitUntilReady();

const failed = once(worker, 'failed');
const [, delayed] = await queue.addBulk([
  { name: 'bad', data: 0 },
  { name: 'double', data: 21, opts: { delay: 20 } },
]);
const children = [1, 2].map((data) => ({ name: 'double', queueName: library, data }));
const flow = await flows.add({ name: 'sum', queueName: library, children });
const results = await Promise.all([delayed, flow.job].map((job) => job.waitUntilFinished(events)));
console.log(JSON.stringify([...results, (await failed)[1].message]));

await Promise.all([worker, events, flows, queue].map((each) => each.close()));
