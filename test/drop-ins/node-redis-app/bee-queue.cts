import Queue = require('bee-queue');

const queue = new Queue<{ x: number; y: number }>('addition', { redis: { url: process.argv[2] } });
queue.process(async ({ data }: Queue.Job<{ x: number; y: number }>) => data.x + data.y);
const job = queue.createJob({ x: 2, y: 3 });
job.on('succeeded', async (sum) => {
  console.log(JSON.stringify([sum, (await queue.checkHealth()).succeeded]));
  await queue.close();
});
void job.save();
