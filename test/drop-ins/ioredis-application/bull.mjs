import Queue from 'bull';

const queue = new Queue('bull', process.argv[2]);
queue.process(async (job) => job.data.number * 2);

const jobs = [await queue.add({ number: 1 }), await queue.add({ number: 2 }, { delay: 20 })];
const results = await Promise.all(jobs.map((job) => job.finished()));
console.log(JSON.stringify([...results, await queue.getCompletedCount()]));

await queue.close();
