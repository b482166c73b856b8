import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { freePort } from '@playfield/launcher';
import {
  administrator,
  eventually,
  newGame,
  newGuest,
  refusal,
  runPlayfield,
  sqlAs,
  startTestPlatform,
  visitor,
} from '@playfield/testing';
import { Webhook } from 'standardwebhooks';
import { parse } from 'yaml';
import { startReceiver } from './receiver';

const secret = `whsec_${randomBytes(32).toString('base64')}`;
let site, gateway, collector, receiver, admin;
let receiverStatus = 200;

beforeAll(async () => {
  collector = await startReceiver();
  receiver = await startReceiver(({ path }) => [path === '/games' ? receiverStatus : 200, {}]);
  site = await startTestPlatform({
    PLAYFIELD_COMPACT: 'on',
    PLAYFIELD_OTLP_ENDPOINT: collector.url,
    OTEL_BSP_SCHEDULE_DELAY: '100',
    PLAYFIELD_WEBHOOKS: JSON.stringify({
      users: { url: `${receiver.url}/users`, secret, events: ['auth.*'] },
      games: { url: `${receiver.url}/games`, secret, events: ['catalog.game_deleted'] },
    }),
  });
  // A gateway of its own, so that calls cross NATS.
  const port = await freePort();
  await site.platform.addReplica('gateway', { PLAYFIELD_PORT: String(port) });
  gateway = { url: `http://127.0.0.1:${port}` };
  admin = await administrator(site);
});
afterAll(async () => {
  await site.stop();
  collector.stop();
  receiver.stop();
});

const posted = (path, text) =>
  receiver.requests.filter((request) => request.path === path && request.body.includes(text));

it('a trace follows a request across NATS, and into the events that it causes', async () => {
  const [traceId, spanId] = [randomBytes(16).toString('hex'), randomBytes(8).toString('hex')];
  const headers = { traceparent: `00-${traceId}-${spanId}-01` };

  await visitor(gateway).auth.loginAsGuest({ device_secret: traceId }, { headers });

  await eventually(() => {
    const spans = collector.requests
      .flatMap(({ body }) => JSON.parse(body).resourceSpans)
      .flatMap(({ resource, scopeSpans }) => {
        const service = resource.attributes.find(({ key }) => key === 'service.name').value
          .stringValue;
        return scopeSpans.flatMap((scope) => scope.spans.map((span) => ({ ...span, service })));
      })
      .filter((span) => span.traceId === traceId);
    const chain = [
      spans.find(({ name, service }) => name === 'auth.user_registered' && service === 'auth'),
    ];
    while (chain[0].parentSpanId !== spanId)
      chain.unshift(spans.find((span) => span.spanId === chain[0].parentSpanId));
    expect(chain.map(({ service, name }) => `${service}: ${name}`)).toEqual([
      'gateway: POST /v1/auth/guest',
      'auth: auth.loginAsGuest',
      'auth: auth.user_registered',
    ]);
  });
});

it('every metric and label that the dashboard and the alerts name exists', async () => {
  const { panels } = JSON.parse(readFileSync('deploy/dashboard.json', 'utf8'));
  const [{ rules }] = parse(readFileSync('deploy/alerts.yaml', 'utf8')).groups;
  const queries = [...panels.flatMap(({ targets }) => targets), ...rules].map(({ expr }) => expr);
  const scraped = await (
    await fetch(`${site.platform.supervisor.get('compact').opsUrl}/metrics`)
  ).text();

  const missing = queries.flatMap((query) => {
    const names = query.match(/\b(playfield|process|nodejs)_\w+/g) ?? [];
    const grouped = [...query.matchAll(/by \(([^)]*)\)/g)].flatMap(([, labels]) =>
      labels.split(', '),
    );
    const patterns = names.flatMap((name) => [
      `^${name}[ {]`,
      ...(names.length === 1 ? grouped : []).map((label) => `^${name}.*\\b${label}=`),
    ]);
    return patterns.filter((pattern) => !new RegExp(pattern, 'm').test(scraped));
  });

  expect(queries.length).toBeGreaterThan(20);
  expect(missing).toEqual([]);
});

describe('a webhook', () => {
  it('gets the events that it asks for, signed as Standard Webhooks describes', async () => {
    const { id } = await newGuest(site);

    const { body, headers } = await eventually(() => posted('/users', id).reduce((first) => first));

    expect(new Webhook(secret).verify(body, headers)).toEqual({
      type: 'auth.user_registered',
      timestamp: expect.any(String),
      data: { user_id: id },
    });
    expect(posted('/games', id)).toEqual([]);
  });

  it('is tried again under the same id, and each attempt is in the log', async () => {
    const { auth, catalog } = admin.api;
    const latest = async () => (await auth.listWebhookDeliveries({ webhook: 'games' })).items[0];
    receiverStatus = 500;
    await catalog.deleteGame({ game: (await newGame(admin)).slug });
    await eventually(async () => expect((await latest()).attempts.length).toBeGreaterThan(1));

    // As after three days of failures.
    await sqlAs(
      site,
      'auth',
      `UPDATE webhook_deliveries SET next_attempt_at = now(),
      attempts = (SELECT jsonb_agg(attempts -> (n * 0)) FROM generate_series(1, 10) n) WHERE webhook = 'games'`,
    );
    await eventually(async () => expect((await latest()).state).toBe('failed'));
    receiverStatus = 204;
    const { id, event_id } = await latest();
    await auth.retryWebhookDelivery({ id });

    await eventually(async () => expect((await latest()).state).toBe('delivered'));
    expect((await latest()).attempts.slice(-2)).toMatchObject([
      { status: 500 },
      { status: 204, error: null },
    ]);
    expect(new Set(posted('/games', '').map(({ headers }) => headers['webhook-id']))).toEqual(
      new Set([event_id]),
    );
    expect((await refusal(auth.retryWebhookDelivery({ id }))).status).toBe(404);
  });

  it('that is set up wrongly stops the start with the reason', async () => {
    const PLAYFIELD_WEBHOOKS = JSON.stringify({
      shop: { url: receiver.url, secret: 'short', events: ['*'] },
    });

    const { status, errors } = await runPlayfield(['start', '--data', site.settings.data], {
      PLAYFIELD_WEBHOOKS,
    });

    expect([status, errors]).toEqual([
      1,
      expect.stringMatching(/^PLAYFIELD_WEBHOOKS's shop.secret must be whsec_/),
    ]);
  });
});

it('playfield status names the store that is down, and the service that needs it', async () => {
  const status = () => runPlayfield(['status', '--data', site.settings.data]);
  expect((await status()).status).toBe(0);

  await site.platform.supervisor.get('redis').stop('SIGKILL');

  const { status: code, out } = await status();
  expect(code).toBe(1);
  expect(out).toMatch(/^leaderboard +degraded +fails: redis/m);
  expect(out).toMatch(/^redis +down$/m);
  expect(out).toMatch(/^postgres +up$/m);
});
