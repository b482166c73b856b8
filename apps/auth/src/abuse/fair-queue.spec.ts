import { FairQueue } from './fair-queue';

const options = { lanes: 1, maxWaitingPerClient: 3, maxWaitMs: 60_000 };

it("lets a client's job overtake all but one of another's backlog", async () => {
  const queue = new FairQueue(options);
  const order = [];
  const clients = ['flood', 'flood', 'flood', 'flood', 'other'];
  await Promise.all(clients.map((client) => queue.run(client, async () => order.push(client))));
  expect(order).toEqual(['flood', 'flood', 'other', 'flood', 'flood']);
});

it('turns away a backlog that is too long, and what has waited too long', async () => {
  const queue = new FairQueue({ ...options, maxWaitingPerClient: 1, maxWaitMs: 1 });
  const job = jest.fn();
  let finish;
  const running = queue.run('a', () => new Promise((resolve) => (finish = resolve)));
  const refused = await Promise.allSettled([queue.run('a', job), queue.run('a', job)]);
  expect(refused).toMatchObject([
    { reason: { code: 'RATE_LIMITED' } },
    { reason: { code: 'RATE_LIMITED' } },
  ]);

  finish();
  await running;
  expect(job).not.toHaveBeenCalled();
  expect(await queue.run('a', async () => 'ran')).toBe('ran');
});

it('goes on after a job fails', async () => {
  const queue = new FairQueue(options);
  const jobs = [
    queue.run('a', () => Promise.reject(new Error('No'))),
    queue.run('a', async () => 1),
  ];
  expect(await Promise.allSettled(jobs)).toMatchObject([{ status: 'rejected' }, { value: 1 }]);
});
