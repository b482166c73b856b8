import type { Client } from '@playfield/sdk';

const CURRENCY = 'stardust';
const SEGMENTS = [
  { amount: 10, probability: 8, color: '#62b6ff' },
  { amount: 0, probability: 4 },
  { amount: 25, probability: 5, color: '#5ed6b5' },
  { amount: 50, probability: 3, color: '#ff7a8a' },
  { amount: 0, probability: 3 },
  { amount: 250, probability: 1, color: '#ffd75e' },
];

/** Gives the game a wheel and a referral campaign, unless it has them. A start that was cut short is finished. */
export async function addDemoRewards({ catalog, engagement }: Client, game: string): Promise<void> {
  const tenant = { tenant_id: game };
  if ((await engagement.listCampaigns(tenant)).items.length > 0) return;
  await catalog.defineCurrency({ game, code: CURRENCY, name: 'Stardust' });
  if ((await engagement.browseWheels(tenant)).wheels.length === 0) await addWheel(engagement, game);
  await engagement.createCampaign({
    ...tenant,
    name: 'Bring a wingmate',
    description: 'Share your code. You both get stardust when your friend next finishes a run.',
    qualifying_event: 'score_submitted',
    referrer_rewards: { wallet: [{ currency_id: CURRENCY, amount: 100 }] },
    referee_rewards: { wallet: [{ currency_id: CURRENCY, amount: 50 }] },
  });
}

async function addWheel(engagement: Client['engagement'], tenant_id: string): Promise<void> {
  const { items: known } = await engagement.listRewards({ tenant_id });
  const segments = [];
  for (const { amount, probability } of SEGMENTS) {
    const name = `${amount} stardust`;
    const fields = {
      tenant_id,
      name,
      reward_type: 'currency' as const,
      payload: { currency: CURRENCY, amount },
    };
    const reward =
      amount === 0
        ? undefined
        : (known.find((other) => other.name === name) ?? (await engagement.createReward(fields)));
    segments.push({ probability, reward_id: reward?.id, label: reward?.name ?? 'Empty space' });
  }
  const looks = SEGMENTS.flatMap(({ color }, index) =>
    color ? [[index, { color, text_color: '#0f0b24' }] as const] : [],
  );
  await engagement.createWheel({
    tenant_id,
    name: 'Daily orbit',
    description: 'Three spins a day for stardust.',
    config: {
      segments,
      frequency: { type: 'daily_limit', value: 3 },
      theme_id: 'template-midnight',
      theme_overrides: { segment_overrides: Object.fromEntries(looks) },
    },
  });
}
