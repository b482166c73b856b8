import { queryOptions } from '@tanstack/react-query';
import { api } from './api';

export const platformQuery = queryOptions({
  queryKey: ['platform'],
  queryFn: () => api.platform.describe(),
  staleTime: 60_000,
});
