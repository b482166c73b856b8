import type { Prizes, RewardFields } from '@playfield/contracts';
import type { Queryable } from '@playfield/database';
import { type Definition, definitionsById, noSuch } from '../definitions/definition';
import type { Author } from '../definitions/definition-kind';
import { checkMayOffer, money, type Prize, prizeOf } from './prize';

export type Unpack = (prizes: Prizes) => Prize[];

/** Reads the rewards that these name, and gives a function that lists what each of them holds. */
export async function unpacker(db: Queryable, gameId: number, all: Prizes[]): Promise<Unpack> {
  const rewards = await rewardsIn(db, gameId, all);
  return (prizes) => unpack(prizes, rewards);
}

/** Like `unpacker`, for showing players what they can win. */
export async function prizeNamer(
  db: Queryable,
  gameId: number,
  all: Prizes[],
): Promise<(prizes: Prizes) => string[]> {
  const contentsOf = await unpacker(db, gameId, all);
  return (prizes) => contentsOf(prizes).map(({ name }) => name);
}

/** Fails unless the author may offer all of these. Gives the rewards that they name. */
export async function vetPrizes(
  db: Queryable,
  { game, caller }: Author,
  all: Prizes[],
): Promise<Definition[]> {
  const rewards = await rewardsIn(db, game.id, all);
  for (const prize of all.flatMap((prizes) => unpack(prizes, rewards)))
    checkMayOffer(prize, caller);
  return [...rewards.values()];
}

function rewardsIn(
  db: Queryable,
  gameId: number,
  all: Prizes[],
): Promise<Map<string, Definition<RewardFields>>> {
  return definitionsById(
    db,
    gameId,
    'reward',
    all.flatMap((prizes) => prizes?.reward_ids ?? []),
  );
}

function unpack(prizes: Prizes, rewards: Map<string, Definition<RewardFields>>): Prize[] {
  if (!prizes) return [];
  const fromCatalog = prizes.reward_ids.map((id) => {
    const reward = rewards.get(id);
    if (!reward) throw noSuch('reward', id);
    return prizeOf(reward);
  });
  return [
    ...prizes.wallet.map(({ currency_id, amount }) => money(currency_id, amount)),
    ...fromCatalog,
  ];
}
