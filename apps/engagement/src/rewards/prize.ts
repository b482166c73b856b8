import {
  type Caller,
  DomainError,
  holds,
  platformCurrency,
  type RewardFields,
} from '@playfield/contracts';
import type { Definition } from '../definitions/definition';

/** One thing that is won, as its order keeps it. */
export interface Prize extends Omit<RewardFields, 'description'> {
  readonly reward_id: string | null;
}

export function money(currency: string, amount: number): Prize {
  return {
    reward_id: null,
    name: `${amount} ${currency}`,
    reward_type: 'currency',
    payload: { currency, amount },
  };
}

export function prizeOf({ id, body }: Definition<RewardFields>): Prize {
  return { reward_id: id, name: body.name, reward_type: body.reward_type, payload: body.payload };
}

export function isPlatformMoney({ reward_type, payload }: Omit<Prize, 'reward_id'>): boolean {
  return reward_type === 'currency' && platformCurrency.safeParse(payload['currency']).success;
}

/** Anyone can make a game, so a game's rewards must be no way to print the platform's money. */
export function checkMayOffer(prize: Omit<Prize, 'reward_id'>, caller: Caller): void {
  if (!isPlatformMoney(prize) || holds(caller, 'economy')) return;
  throw new DomainError(
    'FORBIDDEN',
    "Only staff with the economy privilege may offer the platform's currencies. Use one of the game's own.",
  );
}
