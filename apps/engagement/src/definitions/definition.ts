import { DomainError, type GameRef, type Stored } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';

/** How many of each kind a game may define. */
export const KIND_LIMITS = {
  reward: 10_000,
  wheel: 100,
  theme: 100,
  campaign: 100,
  tier: 100,
  'commission rule': 100,
  'scoring rule': 100,
  streak: 100,
  achievement: 1_000,
  coupon: 100_000,
} as const;

export type KindName = keyof typeof KIND_LIMITS;

/** Something that a game's authors have defined. */
export interface Definition<Body = unknown> {
  readonly seq: number;
  readonly game_id: number;
  readonly kind: KindName;
  readonly id: string;
  readonly body: Body;
  readonly created_at: Date;
  readonly updated_at: Date;
}

/** In `condition`, values start at `$3`. The oldest comes first. */
export function selectDefinitions<Body>(
  db: Queryable,
  gameId: number,
  kind: KindName,
  condition: string = 'true',
  values: unknown[] = [],
): Promise<Definition<Body>[]> {
  return rows(
    db,
    `SELECT * FROM definitions WHERE game_id = $1 AND kind = $2 AND ${condition} ORDER BY seq`,
    [gameId, kind, ...values],
  );
}

export async function definitionsById<Body>(
  db: Queryable,
  gameId: number,
  kind: KindName,
  ids: readonly (string | null)[],
): Promise<Map<string, Definition<Body>>> {
  if (ids.every((id) => id === null)) return new Map();
  const found = await selectDefinitions<Body>(db, gameId, kind, 'id = ANY ($3)', [ids]);
  return new Map(found.map((definition) => [definition.id, definition]));
}

export async function definitionOf<Body>(
  db: Queryable,
  gameId: number,
  kind: KindName,
  id: string,
): Promise<Definition<Body>> {
  const [found] = await selectDefinitions<Body>(db, gameId, kind, 'id = $3', [id]);
  if (!found) throw noSuch(kind, id);
  return found;
}

export function noSuch(noun: string, id: string): DomainError {
  return new DomainError('NOT_FOUND', `The game has no ${noun} "${id}".`);
}

export function presentDefinition<Body>(
  { id, body, created_at, updated_at }: Definition<Body>,
  game: GameRef,
): Body & Stored {
  return {
    id,
    tenant_id: game.slug,
    ...body,
    created_at: created_at.toISOString(),
    updated_at: updated_at.toISOString(),
  };
}
