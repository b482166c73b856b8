import { queryOptions } from '@tanstack/react-query';
import { queryApi } from './api';

export const platformQuery = queryOptions({
  queryKey: ['platform'],
  queryFn: () => queryApi.platform.describe(),
  staleTime: 60_000,
});
