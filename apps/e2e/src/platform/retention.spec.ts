import { existsSync, mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SERVICES } from '@playfield/contracts';
import { mailFolderOf } from '@playfield/service';
import { eventually, newGuest, sqlAs, startTestPlatform } from '@playfield/testing';
import { Redis } from 'ioredis';

const ANY_USER = '(SELECT id FROM users LIMIT 1)';

/**
 * Each table that a timed job prunes: the column that its age is told by, the days that it is kept
 * for, and the other columns of a row. `n` is 1 for the row that must go and 2 for the one that stays.
 */
const PRUNED = {
  'auth.handled_events': ['handled_at', 28, 'event_id = uid'],
  'auth.sign_ins': [
    'expires_at',
    0,
    `user_id = ${ANY_USER}; method = ''; created_at = at; refreshed_at = at; jwts_expire_at = at`,
  ],
  'auth.user_tokens': ['expires_at', 0, `user_id = ${ANY_USER}; token = n; type = 'refresh'`],
  'auth.access_changes': ['matters_until', 0, `change = '{"kind": "key_revoked", "key_id": 9}'`],
  'auth.audit_log': [
    'at',
    730,
    `service = ''; action = ''; actor_kind = ''; target_type = ''; target_id = ''; details = '{}'; request_id = ''`,
  ],
  'auth.webhook_deliveries': [
    'created_at',
    30,
    `webhook = ''; event = ''; event_id = uid; state = 'delivered'`,
  ],
  'catalog.idempotent_calls': ['created_at', 30, `caller = ''; key = n; fingerprint = ''`],
  'catalog.recent_downloads': ['counted_at', 1, 'downloader = n; content_id = 1'],
  'assets.archive_jobs': [
    'updated_at',
    30,
    `user_id = uid; asset_id = uid; filename = ''; finished = true; due_at = at`,
  ],
  'assets.assets': [
    'deleted_at',
    7,
    `blob_id = (SELECT id FROM blobs WHERE sha256 = n::text); originalname = ''; mimetype = ''; filesize = 0; charged_bytes = 0; stored_at = at`,
  ],
  'game.world_transfers': ['expires_at', 0, `world_id = 1; opened_by = ''`],
  'session.sessions': [
    'ended_at',
    30,
    'token = n; user_id = uid; character_id = 1; game_id = 1; server_id = 1; created_at = at; expires_at = at',
  ],
  'session.server_seats': [
    'used_at',
    30,
    `id = n; version = 1; type = 'host'; max_players = 1; trusted = true; quarantine = false; joinable = false`,
  ],
  'session.parties': ['expires_at', 0, `code = n; leader_id = uid; game_id = 1; game_slug = ''`],
  'player.inbox_messages': [
    'created_at',
    90,
    `user_id = (SELECT user_id FROM inboxes LIMIT 1); id = n; type = ''; data = '{}'`,
  ],
  'player.saves': ['updated_at', 90, `player_id = ''; game_id = 1; slot = n; version = 1`],
  'player.connections': ['expires_at', 0, 'user_id = uid; gateway_id = uid'],
  'engagement.idempotent_calls': ['created_at', 30, `caller = ''; key = n; fingerprint = ''`],
  'engagement.game_event_batches': [
    'recorded_at',
    90,
    `game_id = 1; source_id = uid; event_type = ''; events = '[]'`,
  ],
  'engagement.new_accounts': ['registered_at', 7, 'user_id = n'],
  'engagement.deleted_games': ['deleted_at', 14, 'game_id = 100 + n'],
};

/** What those rows refer to. */
const PARENTS = {
  catalog: `INSERT INTO contents (id, name, user_id) VALUES (1, '', gen_random_uuid())`,
  assets: `INSERT INTO blobs (kind, sha256, state) VALUES ('file', 1, 'stored'), ('file', 2, 'stored')`,
  game: `INSERT INTO games (id) VALUES (1);
    INSERT INTO worlds (game_id, name, counts, created_at, updated_at) VALUES (1, '', '{}', now(), now())`,
  player: 'INSERT INTO inboxes VALUES (gen_random_uuid(), 2)',
  leaderboard: `INSERT INTO entries (board_id, window_key, user_id, score, sequence, deadline)
    VALUES (9, '', 'old', 0, 1, 1), (9, '', 'young', 0, 2, 9e12)`,
};

/** Rows here leave with the work that they stand for, or with a row above. */
const PASSING = `outbox signing_keys mail_outbox erasures review_queue waiting_scores journal_batches blobs
  build_files asset_uses world_batches world_changes party_members search_words tallies`;

/** What users and operators keep until they delete it. */
const LASTING = `migrations parked_events users privileges roles role_privileges user_roles
  user_privileges bans ban_privileges invites api_keys webhook_subscriptions licenses gamemodes
  contents co_authors content_gamemodes collection_items favorites votes relations currencies
  accounts transfers entries prices ownerships trades revisions revision_assets dependencies reports
  moderator_actions report_actions action_bans archive_entries archive_authors archive_aliases
  tree_nodes tree_notes tracks track_users blocked_uploads games game_supports game_images modules
  game_modules languages variables variable_changes notifications notification_descriptions worlds
  world_items servers server_games characters character_properties worn_items profiles game_members
  follows blocks friends teams team_members inboxes boards journals snapshots snapshot_entries groups
  group_members hidden_players definitions definition_uses orders spins counted_events progress
  redemptions affiliates hierarchy_policies referral_codes referrals referred_sales commissions
  daily_players daily_sales prize_start`;

let site;
beforeAll(async () => (site = await startTestPlatform({ PLAYFIELD_COMPACT: 'on' })));
afterAll(() => site.stop());

it('has decided for every table whether it is pruned', async () => {
  const decided = `${PASSING} ${LASTING} ${Object.keys(PRUNED).join(' ')}`.split(/[\s.]+/);
  const tables = await sqlAs(
    site,
    'auth',
    'SELECT tablename FROM pg_tables WHERE schemaname = ANY ($1)',
    [SERVICES],
  );
  expect(tables.length).toBeGreaterThan(100);
  expect(tables.filter(({ tablename }) => !decided.includes(tablename))).toEqual([]);
});

it("lets every key in Redis expire, but for the boards'", async () => {
  await newGuest(site);
  const redis = new Redis(site.settings.redisUrl);
  const keys = (await redis.keys('*')).filter((key) => !/^playfield:\{\d+\}:/.test(key));
  const lives = await Promise.all(keys.map((key) => redis.pttl(key)));
  redis.disconnect();
  expect(lives.length).toBeGreaterThan(0);
  expect(lives).not.toContain(-1);
});

it('removes what is an hour past its time, and keeps what has an hour left', async () => {
  const compact = site.platform.supervisor.get('compact');
  await compact.stop();
  for (const [service, sql] of Object.entries(PARENTS)) await sqlAs(site, service, sql);
  const now = Date.now();
  const timesFor = (days) =>
    [-1, 1].map((hours) => new Date(now + (hours - days * 24) * 3_600_000));
  const onEach = (work) =>
    Promise.all(
      Object.entries(PRUNED).map(([name, [column, days, others]]) => {
        const [service, table] = name.split('.');
        return work({
          name,
          table,
          column,
          others,
          run: (sql) => sqlAs(site, service, sql, [timesFor(days)]),
        });
      }),
    );
  await onEach(({ table, column, others, run }) => {
    const pairs = others.split('; ').map((pair) => pair.split(/ = (.*)/));
    return run(
      `INSERT INTO ${table} (${column}, ${pairs.map(([name]) => name)})
       SELECT at, ${pairs.map(([, value]) => value)}
       FROM unnest($1::timestamptz[]) WITH ORDINALITY AS ages (at, n), CAST(md5(n::text) AS uuid) AS uid`,
    );
  });
  const mails = timesFor(30).map((time, n) => {
    const path = join(mailFolderOf(site.settings), `${n}.txt`);
    mkdirSync(mailFolderOf(site.settings), { recursive: true });
    writeFileSync(path, '');
    utimesSync(path, time, time);
    return path;
  });

  // The key of today has been in use for only moments, so the one before it must stay.
  await sqlAs(
    site,
    'auth',
    `INSERT INTO signing_keys (public_key, sealed_private_key, signs_from)
     SELECT public_key, sealed_private_key, now() - make_interval(days => age)
     FROM signing_keys, unnest(ARRAY[10, 20]) AS age`,
  );

  // Timed work runs at boot.
  await compact.start();

  await eventually(async () => {
    const left = await onEach(async ({ name, table, column, run }) => {
      const found = await run(
        `SELECT array_position($1::timestamptz[], ${column}) AS n FROM ${table} WHERE ${column} = ANY ($1::timestamptz[])`,
      );
      return `${name} ${found.map(({ n }) => n)}`;
    });
    expect(left).toEqual(Object.keys(PRUNED).map((name) => `${name} 2`));
    expect(await sqlAs(site, 'leaderboard', 'SELECT user_id FROM entries')).toEqual([
      { user_id: 'young' },
    ]);
    expect(await sqlAs(site, 'assets', 'SELECT sha256 FROM blobs')).toEqual([{ sha256: '2' }]);
    expect(
      await sqlAs(
        site,
        'auth',
        'SELECT extract(day FROM now() - signs_from)::int AS age FROM signing_keys ORDER BY 1',
      ),
    ).toEqual([{ age: 0 }, { age: 10 }]);
    expect(mails.map((path) => existsSync(path))).toEqual([false, true]);
  });
});
