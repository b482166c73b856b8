import { MAX_SIGN_IN_KEYS, type ServiceName } from '@playfield/contracts';

/** The rows of a list that is answered whole, or has a low cap. It is the same at both sizes. */
export const FEW = 60;
/** The work that has the comments, revisions, dependents and reports. */
export const BUSY_WORK = 1_000_001;
export const COLLECTION = 1_000_002;
export const TYPE_UUID = '00000000-0000-4000-9000-000000000000';
/** The world whose entities have attributes, one of which is synced. */
export const SYNCED_WORLD = 3;
export const PACKAGE = 'd2/package.zip';

const ATTRIBUTES = Array.from({ length: FEW }, (_, n) => ({
  name: `attribute${n}`,
  uuid: personOf(n),
  datatype: 'STRING',
  value: 'Text',
  features: { SYNC_BROADCAST_CLIENTS: n === 0 },
}));

/** The id of the n-th made-up user. */
export function personOf(n: number): string {
  return `00000000-0000-4000-8000-${String(n).padStart(12, '0')}`;
}

/**
 * What each schema is filled with. `series` has a row for each `n` up to the size, with its
 * `person`, the `next` one, the `reader`, an `owner` (the reader for every other row), and a
 * `game`: 2 for the first few rows, and 1 for the rest.
 */
export const SEEDS: Readonly<Record<ServiceName, string>> = {
  auth: `
    INSERT INTO users (id, username, username_key, email, email_key, password, display_name)
      SELECT person, name, name, name || '@example.com', name || '@example.com', '-', name
      FROM series, LATERAL (SELECT left(md5(n::text), 10)) made (name);
    INSERT INTO user_roles SELECT person, 1 FROM series UNION ALL SELECT person, 4 FROM series WHERE game = 2;
    INSERT INTO sign_ins (user_id, method, created_at, refreshed_at, expires_at, jwts_expire_at)
      SELECT owner, 'password', now(), now(), now() + '1 day', now() FROM series;
    INSERT INTO user_tokens (token, type, user_id, detail)
      SELECT n, 'public_key', CASE WHEN n <= ${MAX_SIGN_IN_KEYS} THEN reader ELSE person END, '{"name": "Key", "public_key": "-"}'
      FROM series;
    INSERT INTO bans (reason, user_id, ended_at) SELECT 'Spam', person, CASE game WHEN 1 THEN now() END FROM series;
    INSERT INTO api_keys (game_id, game_slug, name, prefix, key_hash, sealed_hmac_secret, created_by, revoked_at)
      SELECT 1, 'large', 'Old', 'pf', n, '-', reader, now() FROM series;
    INSERT INTO audit_log (at, service, action, actor_kind, actor_id, target_type, target_id, details, request_id)
      SELECT now(), CASE game WHEN 1 THEN 'auth' ELSE 'server' END, 'ban.create', 'user', owner, 'user', person, '{}', n
      FROM series;
    INSERT INTO webhook_deliveries (webhook, event, event_id, state, body, created_at)
      SELECT 'hook', 'user.registered', person, CASE game WHEN 1 THEN 'delivered' ELSE 'failed' END,
        CASE game WHEN 2 THEN '{}' END, now() FROM series;
    INSERT INTO parked_events (event_id, envelope, error, attempts)
      SELECT person, json_build_object('id', person, 'name', 'x', 'payload', n, 'origin', '{"requestId": ""}'::json), '', 5
      FROM series;`,

  catalog: `
    INSERT INTO contents (id, type, name, name_key, user_id, published, created_at)
      SELECT 1000000 + n, CASE n WHEN 2 THEN 'collection' ELSE 'map' END, md5(n::text), md5(n::text), person, true,
        now() + n * interval '1 ms' FROM series;
    INSERT INTO contents (id, type, slug, name, name_key, user_id, published, score_count)
      SELECT 2000000 + n, 'game', 'game-' || n, md5(n::text), md5(n::text), person, true, n % 997 FROM series WHERE n % 5 = 0;
    INSERT INTO contents (id, type, name, user_id, published, parent_id, root_id)
      SELECT 3000000 + n, 'comment', '', person, true, ${BUSY_WORK}, ${BUSY_WORK} FROM series WHERE n % 5 = 0 UNION ALL
      SELECT 4000000 + n, 'status', '', owner, true, NULL, NULL FROM series WHERE n % 5 = 0;
    INSERT INTO revisions (content_id, number, version, user_id, released)
      SELECT id, 1, '1.0.0', user_id, true FROM contents WHERE id BETWEEN 1000000 AND 3000000 UNION ALL
      SELECT ${BUSY_WORK}, n, '1.0.' || n, person, true FROM series WHERE n % 5 = 0;
    INSERT INTO revision_assets (content_id, revision_id, asset_id, type, path, mimetype, filesize, sha256, has_thumbnail)
      SELECT content_id, id, user_id, CASE WHEN content_id > 2000000 THEN 'build' ELSE 'file' END, 'a.zip', 'application/zip', 1, '', false
      FROM revisions;
    INSERT INTO dependencies SELECT id, ${BUSY_WORK}, '*' FROM revisions WHERE content_id % 5 = 0 AND content_id < 2000000;
    INSERT INTO collection_items SELECT ${COLLECTION}, n, 1000000 + n FROM series WHERE n % 10 = 0;
    INSERT INTO favorites (content_id, user_id) SELECT 1000000 + n, owner FROM series;
    INSERT INTO licenses (name) SELECT 'Licence ' || n FROM series;
    INSERT INTO gamemodes (name) SELECT 'Mode ' || n FROM series;
    INSERT INTO reports (content_id, user_id, reason, description) SELECT 1000000 + n, owner, 'tos', '' FROM series;
    INSERT INTO review_queue (content_id, forwarded) SELECT 1000000 + n, n % 100 = 0 FROM series;
    INSERT INTO moderator_actions (content_id, action, user_id) SELECT ${BUSY_WORK}, 'approve', person FROM series;
    INSERT INTO ownerships (id, content_id, source, user_id, previous_ownership_id, ended_at) OVERRIDING SYSTEM VALUE
      SELECT 100 + n, 1000000 + n, 'purchase', owner, NULL, NULL FROM series UNION ALL
      SELECT 1000000 + n, ${BUSY_WORK}, 'trade', person, nullif(999999 + n, 1000000), now() FROM series WHERE game = 2;
    INSERT INTO trades (from_user_id, to_user_id, offer, request, ownership_ids, answer, expires_at)
      SELECT owner, next, side, side, '{}', 'declined', now()
      FROM series, LATERAL (SELECT '{"items": [], "money": []}'::jsonb) sides (side);
    INSERT INTO currencies (game_id, code, name) VALUES (1, 'gold', 'Gold'), (2, 'gold', 'Gold');
    INSERT INTO accounts (currency_id, kind) VALUES (3, 'issuer'), (4, 'issuer');
    INSERT INTO accounts (currency_id, kind, holder, balance)
      SELECT id, 'player', reader, 0 FROM currencies, series WHERE n = 1 UNION ALL SELECT 1, 'player', person, 0 FROM series;
    INSERT INTO transfers (kind) SELECT 'grant' FROM series;
    INSERT INTO entries (transfer_id, account_id, amount, balance)
      SELECT n, accounts.id, CASE kind WHEN 'player' THEN 1 ELSE -1 END, balance FROM series JOIN accounts
        ON currency_id = CASE WHEN game = 2 THEN 4 WHEN n % 2 = 0 THEN 3 ELSE 1 END
      WHERE kind = 'issuer' OR holder = (SELECT reader::text FROM series LIMIT 1);
    INSERT INTO archive_entries (content_id, hash, type, path, record, also_types, game, name, sort_name, letter, author, author_slug, bytes)
      SELECT 1000000 + n, md5(n::text), 'MAP', n, '{}', '{}', 'Unreal', md5(n::text), md5(n::text), 'A', n / 5, n / 5, 1 FROM series;
    INSERT INTO track_users (id, user_id) SELECT 'user.' || substr(translate(n::text || 'aaaaaaaaa', '0123456789', 'cdefghjkmn'), 1, 9), person FROM series;
    INSERT INTO tracks SELECT 1000000 + n, 'track.' || n, n, n, 64, '{}', '[]' FROM series;
    INSERT INTO tree_nodes (path, parent, sort_name, kind, asset_id, size, target)
      SELECT 'd' || game, '', 'd' || game, 'directory', NULL::uuid, NULL::bigint, NULL FROM series GROUP BY game UNION ALL
      SELECT 'd' || game || '/' || md5(n::text), 'd' || game, md5(n::text), 'file', person, 1, NULL FROM series UNION ALL
      SELECT 'd' || game || '/' || n, 'd' || game, n::text, 'link', NULL, NULL, 'd' || game || '/' || md5(n::text) FROM series WHERE n % 3 = 0;`,

  assets: `
    INSERT INTO blobs (id, kind, sha256, state) SELECT person, 'file', n, 'stored' FROM series;
    INSERT INTO assets (blob_id, user_id, asset_tag, originalname, mimetype, filesize, charged_bytes, stored_at)
      SELECT person, owner, CASE game WHEN 2 THEN 'rare' END, 'a.txt', 'text/plain', 1, 1, now() FROM series;
    INSERT INTO archive_jobs (user_id, asset_id, filename, state, finished, due_at)
      SELECT owner, person, 'a.zip', 'known', true, now() FROM series;`,

  game: `
    INSERT INTO games (id) SELECT 2000000 + n FROM series WHERE n % 5 = 0;
    INSERT INTO variables (game_id, key, type, value, server_only, created_at, updated_at)
      SELECT game, 'key' || n, 'number', '1', false, now(), now() FROM series;
    INSERT INTO variable_changes (game_id, variable_id, key, user_id, created_at)
      SELECT 1, n, CASE game WHEN 2 THEN 'rare' ELSE 'key' || n END, person, now() FROM series;
    INSERT INTO notifications (game_id, name, variables, entries, created_at, updated_at)
      SELECT game, n, '{}', '[]', now(), now() FROM series;
    INSERT INTO notification_descriptions SELECT id, 1, 0, 'Hello' FROM notifications;
    INSERT INTO worlds (game_id, name, counts, created_at, updated_at) SELECT 1, n, '{}', now(), now() FROM series;
    INSERT INTO world_items (world_id, kind, uuid, name, start_uuid, end_uuid, attributes)
      SELECT world, kind, '${TYPE_UUID}', 'Type', ends, ends, '[]' FROM generate_series(1, 2) world,
        (VALUES ('entity_types', NULL), ('relationship_types', '${TYPE_UUID}'::uuid)) kinds (kind, ends);
    INSERT INTO world_items (world_id, kind, uuid, type_uuid, start_uuid, end_uuid, attributes)
      SELECT game, 'entity_instances', person, '${TYPE_UUID}'::uuid, NULL::uuid, NULL::uuid, '[]'::json FROM series UNION ALL
      SELECT game, 'relationship_instances', person, '${TYPE_UUID}', one, one, '[]'
      FROM series, LATERAL (SELECT CASE game WHEN 2 THEN '${personOf(1)}' ELSE person END) ends (one);
    INSERT INTO world_items (world_id, kind, uuid, name, type_uuid, attributes)
      SELECT ${SYNCED_WORLD}, 'entity_types', '${TYPE_UUID}', 'Type', NULL, '${JSON.stringify(ATTRIBUTES)}'::json UNION ALL
      SELECT ${SYNCED_WORLD}, 'entity_instances', person, NULL, '${TYPE_UUID}'::uuid, '[]' FROM series;`,

  player: `
    INSERT INTO characters (user_id, name) SELECT CASE game WHEN 2 THEN reader ELSE person END, n FROM series;
    INSERT INTO saves (player_id, game_id, slot, version, data)
      SELECT CASE game WHEN 2 THEN reader ELSE person END, 1, n, 1, '{}' FROM series;
    INSERT INTO game_members (user_id, game_id)
      SELECT reader, 2 FROM series WHERE n = 1 UNION ALL SELECT person, game FROM series UNION ALL
      SELECT reader, 2000000 + 5 * n FROM series WHERE game = 2;
    INSERT INTO follows (user_id, target_id) SELECT person, reader FROM series UNION ALL SELECT owner, next FROM series;
    INSERT INTO blocks (user_id, target_id) SELECT owner, next FROM series WHERE game = 1;
    INSERT INTO friends (user_id, target_id, pending) SELECT CASE game WHEN 2 THEN reader ELSE next END, person, false FROM series;
    INSERT INTO connections SELECT person, person, now() + '1 hour' FROM series WHERE game = 2;
    INSERT INTO teams (name, tag, founder_id) SELECT n, n, person FROM series;
    INSERT INTO team_members (team_id, user_id, invited)
      SELECT CASE game WHEN 2 THEN 1 ELSE n END, person, false FROM series UNION ALL SELECT n, reader, true FROM series WHERE game = 2;
    INSERT INTO inboxes SELECT reader, count(*) FROM series GROUP BY 1;
    INSERT INTO inbox_messages (user_id, id, type, from_user_id, data) SELECT reader, n, 'friend_request', person, '{}' FROM series;`,

  server: `
    INSERT INTO servers (token, user_id, name, game_id, game_slug, socket_host, socket_port, trusted, pinged_at)
      SELECT n, owner, n, 2000000 + place, 'game-' || place, '127.0.0.1', 7777, true, now() + '1 hour'
      FROM series, LATERAL (SELECT 5 + n / 10 * 5) games (place);`,

  session: `
    INSERT INTO sessions (token, user_id, character_id, game_id, server_id, created_at, joined_at, expires_at, ended_at)
      SELECT n, person, n, 1, 1, now(), now(), now() + '1 hour', CASE game WHEN 1 THEN now() END FROM series;`,

  leaderboard: `
    INSERT INTO boards (game_id, key, name, sort_order, operator, ties, period, time_zone, visibility, writers, archived, open_from, created_at)
      SELECT CASE WHEN n % 100 = 0 THEN 2000000 + n ELSE game END, CASE WHEN n % 100 = 0 THEN 'high-scores' ELSE 'z' || n END,
        name, sort_order, operator, ties, period, time_zone, 'public', writers, false, now(), now()
      FROM series, boards WHERE id = 1 AND (game = 2 OR n % 5 = 0) ORDER BY n;
    INSERT INTO entries (board_id, window_key, user_id, score, sequence)
      SELECT id, 'all_time', reader, 1, 1 FROM boards, series WHERE n = 1 AND game_id BETWEEN 3 AND 2005000;
    INSERT INTO groups (board_id, key, name) SELECT CASE game WHEN 2 THEN 3 ELSE 1 END, 'g' || n, n FROM series;
    INSERT INTO group_members SELECT (SELECT id FROM groups WHERE key = 'g100'), person FROM series WHERE n % 5 = 0;
    INSERT INTO snapshots (board_id, window_key, starts_at, ends_at, total_entries)
      SELECT 1, n, '2020-01-01Z', '2020-01-01Z'::timestamptz + n * interval '1 s', count(*) OVER () FROM series ORDER BY n;
    INSERT INTO snapshot_entries SELECT 1, person, n, -n FROM series;`,

  engagement: `
    INSERT INTO definitions (game_id, kind, id, body, created_at, updated_at)
      SELECT game_id, kind, kind || n, body, now(), now() FROM definitions, series
      WHERE game = 2 OR kind IN ('reward', 'coupon') ORDER BY n;
    UPDATE definitions SET body = jsonb_set(body::jsonb, '{listed}', 'true') WHERE seq IN (
      SELECT seq FROM definitions WHERE kind = 'coupon' ORDER BY seq DESC LIMIT ${FEW});
    INSERT INTO orders (id, game_id, user_id, source_type, name, reward_type, payload, metadata, status, due_at, created_at)
      SELECT person, 1, owner, 'wheel', 'Prize', 'custom', '{}', '{}', CASE game WHEN 1 THEN 'fulfilled' ELSE 'failed' END, now(), now()
      FROM series;
    INSERT INTO spins (id, game_id, user_id, wheel_id, result_index, spun_at)
      SELECT person, 1, CASE WHEN n % 20 = 0 THEN reader ELSE person END, 'wheel1', 0, now() FROM series;
    INSERT INTO redemptions (id, game_id, coupon_id, use_number, code, name, user_id, redeemed_at)
      SELECT person, 1, 'coupon1', n, 'CODE', 'Coupon', CASE WHEN n % 20 = 0 THEN reader ELSE person END, now() FROM series;
    INSERT INTO affiliates (id, game_id, user_id, status, parent_affiliate_id, created_at, updated_at)
      SELECT 'a' || n, 1, CASE n WHEN 1 THEN reader ELSE person END, 'active',
        CASE WHEN n > 1 AND game = 2 THEN 'a' || n - 1 END, now(), now() FROM series ORDER BY n;
    INSERT INTO referral_codes (game_id, code, user_id, affiliate_id, created_at) SELECT 1, id, user_id, id, now() FROM affiliates;
    INSERT INTO referrals (id, game_id, referrer_id, referee_id, created_at) SELECT person, 1, owner, next, now() FROM series;
    INSERT INTO commissions (id, game_id, affiliate_id, user_id, referral_id, rule_id, event_id, event_key, level, base_amount,
        rate, hundredths, currency_id, order_id, created_at)
      SELECT person, 1, 'a1', owner, person, 'rule', n, person, 1, 1, 1, 1, 'gold', person, now() FROM series;
    INSERT INTO game_event_batches (game_id, source_id, event_type, events)
      SELECT 1, person, 'won', json_build_array(json_build_array(person, now(), '{}'::json)) FROM series;
    INSERT INTO daily_players SELECT 1, current_date - n / 100, person, 1 FROM series;`,
};
