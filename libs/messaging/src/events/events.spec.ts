import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { DomainError, event, systemCaller } from '@playfield/contracts';
import {
  dataSourceOptions,
  migration,
  openDataSource,
  provisionSchemas,
  urlOfOwner,
} from '@playfield/database';
import { eventually, TestStores } from '@playfield/testing';
import { pino } from 'pino';
import { z } from 'zod';
import { Broker } from '../broker';
import { EventConsumer } from './event-consumer';
import { EventStream } from './event-stream';
import { EVENT_MIGRATIONS } from './event-tables';
import { Inbox } from './inbox';
import { Outbox } from './outbox';
import { OutboxRelay, UNSENT } from './outbox-relay';

const log = pino({ level: 'silent' });
const stores = new TestStores();
const createSeen = migration('2027-01-01T00:00Z', 'CreateSeen', 'CREATE TABLE seen (n integer)');
let broker, stream, producer, receiver, outbox, relay, consumers, counted;
let tests = 0;

beforeAll(async () => {
  const [natsUrl, adminUrl] = await Promise.all([stores.nats(), stores.postgres()]);
  const owners = ['producer', 'receiver'].map((schema) => ({ schema, password: schema }));
  await provisionSchemas(adminUrl, owners);
  const urls = new Map(owners.map((owner) => [owner.schema, urlOfOwner(adminUrl, owner)]));
  const schema = { entities: [], migrations: [...EVENT_MIGRATIONS, createSeen] };
  [producer, receiver] = await Promise.all(
    [...urls.values()].map((url) => openDataSource(dataSourceOptions(url, 5, schema))),
  );
  broker = await Broker.connect(natsUrl, 'test', log);
  stream = new EventStream(broker);
  relay = new OutboxRelay(producer, stream, log).start();
  outbox = new Outbox(() => relay.wake());
});
beforeEach(async () => {
  consumers = [];
  counted = event(`game.counted_${++tests}`, { summary: '', payload: z.object({ n: z.int() }) });
  await receiver.query('TRUNCATE seen, parked_events');
});
afterEach(() => Promise.all(consumers.map((consumer) => consumer.stop())));
afterAll(async () => {
  await relay.stop();
  await Promise.all([broker.close(), producer.destroy(), receiver.destroy()]);
  await stores.stop();
});

/** Starts a replica whose handler notes the event, and then does `andThen`. */
function consume(andThen = () => undefined) {
  const inbox = new Inbox(receiver);
  inbox.subscribe(counted, async ({ n }, delivery) => {
    await delivery.tx.query('INSERT INTO seen VALUES ($1)', [n]);
    await andThen(n, delivery);
  });
  const consumer = new EventConsumer({
    service: 'receiver',
    eventName: counted.name,
    stream,
    inbox,
    log,
  });
  consumers.push(consumer.start());
  return { inbox, consumer };
}

const publish = (n, origin = systemCaller()) =>
  producer.transaction((tx) => outbox.publish(tx, counted, { n }, origin));
const seen = async () => (await receiver.query('SELECT n FROM seen ORDER BY n')).map(({ n }) => n);
const expectSeen = (numbers) => eventually(async () => expect(await seen()).toEqual(numbers));
const relayed = () =>
  eventually(async () =>
    expect(await producer.query(`SELECT FROM outbox WHERE ${UNSENT}`)).toEqual([]),
  );

async function restartNats(meanwhile) {
  const back = new Promise((resolve) => broker.onReconnect(resolve));
  await stores.supervisor.get('nats').stop('SIGKILL');
  meanwhile();
  await stores.supervisor.get('nats').start();
  await back;
}

describe('the stream', () => {
  // First in the file: the later tests leave consumers behind that have events waiting.
  it('drops handled events on request, and none that a consumer still waits for', async () => {
    const { consumer } = consume();
    await publish(1);
    await expectSeen([1]);
    const handled = await stream.lastSequence();
    await eventually(async () => expect(await stream.isHandledThrough(handled)).toBe(true));
    await consumer.stop();
    await publish(2);
    await relayed();
    expect(await stream.isHandledThrough(handled + 1)).toBe(false);

    await stream.discardThrough(handled);
    const { streams } = await broker.nats.jetstreamManager();
    expect((await streams.info('PLAYFIELD_EVENTS')).state.messages).toBe(1);
    consume();
    await expectSeen([1, 2]);
  });

  it('is not taken for handled while a cluster leaves a consumer out of its list', async () => {
    const list = jest.spyOn(stream, 'consumers').mockResolvedValue([]);

    await expect(stream.isHandledThrough(1).finally(() => list.mockRestore())).rejects.toThrow(
      'A consumer did not answer.',
    );
  });
});

describe('an event', () => {
  it('goes out only if its transaction commits, with the id of its request', async () => {
    const requests = [];
    consume((_, { caller }) => requests.push(caller.requestId));

    const undone = producer.transaction(async (tx) => {
      await outbox.publish(tx, counted, { n: 1 }, systemCaller());
      throw new Error('undone');
    });
    await expect(undone).rejects.toThrow('undone');
    await publish(2, { requestId: 'request-2' });

    await expectSeen([2]);
    expect(requests).toEqual(['request-2']);
  });

  it('cannot be published outside a transaction', async () => {
    await expect(
      outbox.publish(producer.manager, counted, { n: 1 }, systemCaller()),
    ).rejects.toThrow('in the transaction');
  });

  it('is handled once by two replicas together', async () => {
    consume();
    consume();
    const numbers = Array.from({ length: 150 }, (_, n) => n);

    for (let first = 0; first < numbers.length; first += 10)
      await Promise.all(numbers.slice(first, first + 10).map((n) => publish(n)));

    await expectSeen(numbers);
  });

  it('stays with its replica while a slow handler works', async () => {
    const stillWorking = new Promise((resolve) => {
      const acks = broker.nats.subscribe('$JS.ACK.>', {
        callback: (_, ack) => ack.string() === '+WPI' && resolve(acks.unsubscribe()),
      });
    });
    consume(() => stillWorking);

    await publish(1);

    await expectSeen([1]);
  });

  it('is handled once when it arrives twice', async () => {
    consume();
    const envelope = {
      id: crypto.randomUUID(),
      name: counted.name,
      payload: { n: 1 },
      occurred_at: new Date(),
      origin: {},
    };
    await stream.ensure();

    for (let time = 0; time < 2; time++)
      await stream.append(counted.name, [JSON.stringify(envelope)]);
    await publish(2);

    await expectSeen([1, 2]);
  });

  it('waits in the outbox while NATS is down', async () => {
    consume();
    await stores.supervisor.get('nats').stop('SIGKILL');

    await publish(1);
    await stores.supervisor.get('nats').start();

    await expectSeen([1]);
  });

  it('is sent again if NATS loses it unhandled, and leaves the outbox once it is handled', async () => {
    const kept = async () => {
      await relay.reconcile();
      return (await producer.query('SELECT FROM outbox WHERE name = $1', [counted.name])).length;
    };
    const { consumer } = consume();
    await publish(1);
    await expectSeen([1]);
    await consumer.stop();
    await publish(2);
    await relayed();
    await eventually(async () => expect(await kept()).toBe(1));

    await restartNats(() => rmSync(join(stores.folder, 'nats/jetstream'), { recursive: true }));
    consume();
    await publish(3);

    await eventually(async () => expect(await kept()).toBe(0));
    await expectSeen([1, 2, 3]);
  });

  it('is sent again if NATS comes back without it, and gives its sequence to another', async () => {
    const [data, synced] = ['nats/jetstream', 'synced'].map((name) => join(stores.folder, name));
    await restartNats(() => cpSync(data, synced, { recursive: true }));
    await publish(1);
    await relayed();

    await restartNats(() => {
      rmSync(data, { recursive: true });
      cpSync(synced, data, { recursive: true });
    });
    await publish(2);
    await relayed();
    await relay.reconcile();
    relay.wake();

    consume();
    await expectSeen([1, 2]);
  });

  it('waits in the outbox while JetStream is full, and pushes no other out', async () => {
    const { streams } = await broker.nats.jetstreamManager();
    await publish(1);
    await relayed();
    const { state } = await streams.info('PLAYFIELD_EVENTS');
    await streams.update('PLAYFIELD_EVENTS', { max_msgs: state.messages });

    await publish(2);
    await expect(stream.append(counted.name, ['{}'])).rejects.toMatchObject({
      api_error: { description: 'maximum messages exceeded' },
    });
    consume();
    await expectSeen([1]);

    await streams.update('PLAYFIELD_EVENTS', { max_msgs: -1 });
    await expectSeen([1, 2]);
  });
});

describe('an event whose handler fails', () => {
  it('is parked without holding up others, and is handled once when replayed', async () => {
    let broken = true;
    const { inbox } = consume((n) => {
      if (n === 1 && broken) throw new Error('a bug');
    });
    await publish(1);
    await publish(2);
    await relayed();

    const parked = await eventually(async () => {
      const { items } = await inbox.listParked({ limit: 10 });
      expect(items).toMatchObject([
        { name: counted.name, error: 'a bug', attempts: 5, payload_preview: '{"n":1}' },
      ]);
      return items[0];
    });
    expect(await seen()).toEqual([2]);
    await expect(inbox.replay(parked.id)).rejects.toThrow('The event failed again: a bug');

    broken = false;
    await Promise.allSettled([inbox.replay(parked.id), inbox.replay(parked.id)]);
    expect(await seen()).toEqual([1, 2]);
    expect((await inbox.listParked({ limit: 10 })).items).toEqual([]);
  });

  it('is not parked for an outage, however long, nor for one failure after it', async () => {
    let attempts = 0;
    const { inbox } = consume(() => {
      if (++attempts <= 4) throw new DomainError('UNAVAILABLE', 'The catalog is down.');
      if (attempts === 5) throw new Error('a hiccup');
    });

    await publish(1);

    await expectSeen([1]);
    expect((await inbox.listParked({ limit: 10 })).items).toEqual([]);
  });
});

describe('frequent events', () => {
  it('share transactions, are handled once, and are not held up by one that fails', async () => {
    counted = { ...counted, frequent: true };
    const numbers = Array.from({ length: 250 }, (_, n) => n);
    const all = numbers.map((n) => [{ n }, systemCaller()]);
    await producer.transaction((tx) => outbox.publishAll(tx, counted, all));
    await relayed();
    const transactions = new Set();

    consume((n, { tx }) => {
      transactions.add(tx);
      if (n === 249) throw new Error('broken');
    });

    await expectSeen(numbers.slice(0, -1));
    expect(transactions.size).toBeLessThan(200);
  });
});
