import { useApi } from '../api/use-api';

interface Choice {
  readonly value: string;
  readonly label: string;
}

export function useRewardChoices(tenant_id: string): Choice[] {
  const rewards = useApi('engagement.listRewards', { tenant_id, limit: 100 }).data?.items ?? [];
  return rewards.map(({ id, name }) => ({ value: id, label: name }));
}

export function useCurrencyCodes(game: string): string[] {
  return useApi('catalog.listCurrencies', { game }).data?.items.map(({ code }) => code) ?? [];
}
