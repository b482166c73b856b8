import { createHash } from 'node:crypto';
import { firstRow, rows } from '@playfield/database';
import type { EntityManager } from 'typeorm';

/** Stands for an event's id for good. It is short, and tells nothing of a user whom the id names. */
export function eventKey(eventId: string): string {
  return createHash('sha256').update(eventId).digest('hex').slice(0, 32);
}

/** Marks events as counted, and gives those that were not yet. A rival for an id waits here. */
export async function countOnce<Event extends { readonly event_id: string }>(
  tx: EntityManager,
  gameId: number,
  events: Event[],
): Promise<Event[]> {
  // In order, or two batches of the same events deadlock.
  const marked = await rows<{ key: string }>(
    tx,
    `INSERT INTO counted_events SELECT $1, key FROM unnest($2::uuid[]) AS key ORDER BY key
     ON CONFLICT DO NOTHING RETURNING replace(event_key::text, '-', '') AS key`,
    [gameId, events.map(({ event_id }) => eventKey(event_id))],
  );
  const fresh = new Set(marked.map(({ key }) => key));
  return events.filter(({ event_id }) => fresh.delete(eventKey(event_id)));
}

export async function wasCounted(
  tx: EntityManager,
  gameId: number,
  eventId: string,
): Promise<boolean> {
  const sql = 'SELECT true FROM counted_events WHERE game_id = $1 AND event_key = $2';
  return (await firstRow(tx, sql, [gameId, eventKey(eventId)])) !== undefined;
}
