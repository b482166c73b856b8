import { PlayfieldError } from '@playfield/sdk';
import { type Activity, differences, type Scene } from '../activity';
import { insist } from '../clients';

/** Every spin wins one coin. */
export async function spinning(scene: Scene): Promise<Activity> {
  const { engagement } = scene.backend;
  const payload = { currency: 'coins', amount: 1 };
  const reward = await engagement.createReward({ name: 'Coin', reward_type: 'currency', payload });
  const config = { segments: [{ reward_id: reward.id, probability: 1 }] };
  const { id } = await engagement.createWheel({ name: 'Sure thing', config });
  const spin = (key: string): Promise<unknown> =>
    insist(() => engagement.spinWheel({ id, user_id: 'spinner', idempotency_key: key }));
  let wins = 0;
  return {
    async step(turn) {
      await spin(`spin:${turn}`);
      wins++;
    },
    check: async () => differences('Coins won', await balanceOf(scene, 'spinner', 'coins'), wins),
    plant: () => spin('twice'),
  };
}

/** Every newcomer applies one code and then qualifies, which earns its owner one point. */
export async function referring(scene: Scene): Promise<Activity> {
  const { engagement } = scene.backend;
  const rewards = { wallet: [{ currency_id: 'points', amount: 1 }] };
  await engagement.createCampaign({
    name: 'Bring a friend',
    qualifying_event: 'qualified',
    referrer_rewards: rewards,
    referee_rewards: rewards,
  });
  const { code } = await engagement.createReferralCode({ user_id: 'referrer' });

  async function refer(user_id: string): Promise<void> {
    await insist(() => engagement.applyReferralCode({ user_id, code })).catch((error: unknown) => {
      // An attempt whose answer was lost got through.
      if (!(error instanceof PlayfieldError && error.code === 'CONFLICT')) throw error;
    });
    await insist(() =>
      engagement.sendEvent({ event_id: user_id, event_type: 'qualified', user_id }),
    );
  }
  let referred = 0;
  return {
    async step(turn) {
      await refer(`newcomer-${turn}`);
      referred++;
    },
    check: async () =>
      differences('Points earned', await balanceOf(scene, 'referrer', 'points'), referred),
    plant: () => refer('twice'),
  };
}

async function balanceOf({ backend, game }: Scene, user_id: string, code: string): Promise<number> {
  const { balances } = await backend.catalog.getGameWallet({ game, user_id });
  return balances.find(({ currency }) => currency === code)?.amount ?? 0;
}
