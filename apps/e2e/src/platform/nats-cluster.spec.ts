import { freePort } from '@playfield/launcher';
import { Broker, EventStream } from '@playfield/messaging';
import { eventually, TestStores } from '@playfield/testing';
import { pino } from 'pino';

const stores = new TestStores();
let broker;

afterAll(async () => {
  await broker?.close();
  await stores.stop();
});

it('keeps three copies of the events on a cluster', async () => {
  await stores.nats();
  const { spec } = stores.supervisor.get('nats');
  const nodes = [];
  for (const name of ['a', 'b', 'c'])
    nodes.push({ name, port: await freePort(), route: `nats://127.0.0.1:${await freePort()}` });
  const routes = nodes.map(({ route }) => route).join();
  await Promise.all(
    nodes.map(({ name, port, route }) => {
      const own = `--name ${name} --store_dir ${name} --port ${port} --cluster ${route}`;
      const args = `${own} --addr 127.0.0.1 --jetstream --cluster_name test --routes ${routes}`;
      return stores.supervisor.run({ ...spec, name, args: args.split(' ') });
    }),
  );
  broker = await Broker.connect(`nats://127.0.0.1:${nodes[0].port}`, '', pino({ level: 'silent' }));
  const stream = new EventStream(broker);

  await eventually(() => stream.ensure());

  const { streams } = await broker.nats.jetstreamManager();
  expect((await streams.info('PLAYFIELD_EVENTS')).config.num_replicas).toBe(3);
});
