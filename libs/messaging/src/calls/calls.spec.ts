import { Controller, Module } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { DomainError, operation, systemCaller } from '@playfield/contracts';
import { eventually, TestStores } from '@playfield/testing';
import { pino } from 'pino';
import { firstValueFrom } from 'rxjs';
import { z } from 'zod';
import { Broker } from '../broker';
import { Bus } from './bus';
import { CallServer, passErrorsOn } from './call-server';
import { Handles } from './handles.decorator';

const anything = { summary: '', input: z.object({}), output: z.unknown() };
const echo = operation('game.echo', {
  ...anything,
  input: z.object({ text: z.string().trim() }),
  deadlineMs: 60_000,
});
const whoAmI = operation('game.whoAmI', { ...anything, deadlineMs: 60_000 });
const wait = operation('game.wait', { ...anything, deadlineMs: 60_000 });
const refuse = operation('game.refuse', { ...anything, deadlineMs: 60_000 });
const crash = operation('game.crash', { ...anything, deadlineMs: 60_000 });
const inflate = operation('game.inflate', { ...anything, deadlineMs: 60_000 });

const caller = systemCaller();
const logged = [];
const log = pino({}, { write: (line) => logged.push(JSON.parse(line)) });
const stores = new TestStores();
let natsUrl, broker, bus, replicas;

async function startReplica(local = undefined) {
  const replica = { echoes: 0, waiting: [], broker: await Broker.connect(natsUrl, 'replica', log) };

  @Controller()
  class TestController {
    @Handles(echo)
    echo({ text }) {
      replica.echoes++;
      return text;
    }
    @Handles(whoAmI)
    whoAmI(_, from) {
      return from;
    }
    @Handles(wait)
    wait() {
      return new Promise((resolve) => replica.waiting.push(resolve));
    }
    @Handles(refuse)
    refuse() {
      throw new DomainError('NO_CAPACITY', 'Full.', { servers: 3 });
    }
    @Handles(crash)
    crash() {
      throw new Error('the password is hunter2');
    }
    @Handles(inflate)
    inflate() {
      return 'x'.repeat(1_100_000);
    }
  }
  @Module({ controllers: [TestController] })
  class TestModule {}

  const strategy = new CallServer({ service: 'game', broker: replica.broker, log, local });
  const app = await NestFactory.createMicroservice(TestModule, { strategy, logger: false });
  await app.useGlobalFilters(passErrorsOn).listen();
  replicas.push(Object.assign(replica, { app }));
  return replica;
}

beforeAll(async () => {
  natsUrl = await stores.nats();
  broker = await Broker.connect(natsUrl, 'client', log);
});
beforeEach(() => {
  bus = new Bus(broker);
  replicas = [];
});
afterEach(async () => {
  for (const replica of replicas) {
    for (const finish of replica.waiting) finish();
    await replica.app.close();
    await replica.broker.close();
  }
  bus.close();
});
afterAll(async () => {
  await broker.close();
  await stores.stop();
});

describe.each(['over NATS', 'in memory'])('a call %s', (way) => {
  let replica;
  beforeEach(async () => {
    const local = way === 'in memory' ? new Map() : undefined;
    bus = new Bus(broker, local);
    replica = await startReplica(local);
  });

  it('carries its checked input and its caller', async () => {
    const from = { ...caller, traceparent: '00-trace-span-01' };

    expect(await bus.call(echo, { text: ' héllo 🎮 ' }, caller)).toBe('héllo 🎮');
    expect(await bus.call(whoAmI, {}, from)).toEqual(from);
  });

  it('names the field that is wrong', async () => {
    await expect(bus.call(echo, { text: 5 }, caller)).rejects.toMatchObject({
      code: 'INVALID_INPUT',
      details: { issues: [{ field: 'text', message: 'text must be text.' }] },
    });
  });

  it('brings a domain error back whole', async () => {
    const error = await bus.call(refuse, {}, caller).catch((thrown) => thrown);

    expect(error).toBeInstanceOf(DomainError);
    expect(error).toMatchObject({ code: 'NO_CAPACITY', message: 'Full.', details: { servers: 3 } });
  });

  it('keeps a crash from the caller, and logs it with the request id', async () => {
    const from = systemCaller();

    const error = await bus.call(crash, {}, from).catch((thrown) => thrown);

    expect([error.code, error.message]).toEqual([
      'INTERNAL_ERROR',
      expect.not.stringContaining('hunter2'),
    ]);
    expect(logged).toContainEqual(
      expect.objectContaining({ request_id: from.requestId, operation: 'game.crash' }),
    );
  });

  it('fails at its deadline', async () => {
    await expect(bus.call({ ...wait, deadlineMs: 50 }, {}, caller)).rejects.toMatchObject({
      code: 'TIMEOUT',
    });
    // The call may still be on its way, and would hold up the replica's closing.
    await bus.call(echo, { text: '' }, caller);
  });

  it('is not held back by a slow one that left with it', async () => {
    const slow = bus.call(wait, {}, caller);

    expect(await bus.call(echo, { text: 'quick' }, caller)).toBe('quick');

    replica.waiting[0]('slow');
    expect(await slow).toBe('slow');
  });

  it('is answered by a replica that is shutting down, which takes no new one', async () => {
    const running = bus.call(wait, {}, caller);
    await eventually(() => expect(replica.waiting).toHaveLength(1));

    const closed = replica.app.close();
    await eventually(() =>
      expect(bus.call(echo, { text: '' }, caller)).rejects.toMatchObject({ code: 'UNAVAILABLE' }),
    );
    replica.waiting[0]('done');

    expect(await running).toBe('done');
    await closed;
  });
});

describe('the transport', () => {
  it('sends the calls of one turn as one message, and gets their replies in one', async () => {
    await startReplica();
    const texts = Array.from({ length: 200 }, (_, index) => `call ${index}`);
    const before = { ...broker.nats.stats() };

    const answers = await Promise.all(texts.map((text) => bus.call(echo, { text }, caller)));

    const after = broker.nats.stats();
    expect(answers).toEqual(texts);
    expect([after.outMsgs - before.outMsgs, after.inMsgs - before.inMsgs]).toEqual([1, 1]);
  });

  it("splits a turn's calls that would pass the size limit together", async () => {
    await startReplica();
    const texts = ['é', 'ü', '語', 'a'].map((letter) => letter.repeat(300_000));

    expect(await Promise.all(texts.map((text) => bus.call(echo, { text }, caller)))).toEqual(texts);
  });

  it('refuses only the call, or the reply, that is too large', async () => {
    await startReplica();

    const results = await Promise.allSettled([
      bus.call(echo, { text: 'x'.repeat(1_100_000) }, caller),
      bus.call(inflate, {}, caller),
      bus.call(echo, { text: 'fits' }, caller),
    ]);

    expect(results.map((result) => result.value ?? result.reason.code)).toEqual([
      'PAYLOAD_TOO_LARGE',
      'PAYLOAD_TOO_LARGE',
      'fits',
    ]);
  });

  it('fails every call as unavailable, not as late, when no replica runs', async () => {
    const results = await Promise.allSettled([1, 2, 3].map(() => bus.call(wait, {}, caller)));

    expect(results.map(({ reason }) => reason.code)).toEqual(Array(3).fill('UNAVAILABLE'));
  });

  it('gives each call to one replica, and some to each', async () => {
    const pair = [await startReplica(), await startReplica()];

    for (let count = 0; count < 60; count++) await bus.call(echo, { text: '' }, caller);

    expect(pair[0].echoes + pair[1].echoes).toBe(60);
    expect(Math.min(pair[0].echoes, pair[1].echoes)).toBeGreaterThan(0);
  });

  it("serves Nest's own way of sending", async () => {
    await startReplica();

    expect(await firstValueFrom(bus.send(echo, { input: { text: 'hi' }, caller }))).toBe('hi');
  });

  it('fails calls while NATS is down, and goes on by itself when it is back', async () => {
    await startReplica();
    await stores.supervisor.get('nats').stop('SIGKILL');
    await eventually(() => expect(broker.connected).toBe(false));

    await expect(bus.call(echo, { text: '' }, caller)).rejects.toMatchObject({
      code: 'UNAVAILABLE',
    });

    await stores.supervisor.get('nats').start();
    expect(await eventually(() => bus.call(echo, { text: 'back' }, caller))).toBe('back');
  });
});
