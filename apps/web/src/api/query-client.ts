import type { OperationName } from '@playfield/sdk';
import { QueryClient } from '@tanstack/react-query';
import { isRefusal } from './failures';
import { readSignIn, watchSignIn } from './stored-sign-in';

// The browser's idea of being offline says nothing about a platform on this machine or network.
export const queryClient = new QueryClient({
  defaultOptions: {
    queries: {
      networkMode: 'always',
      staleTime: 5_000,
      retry: (failures, error) => failures < 2 && !isRefusal(error),
    },
    mutations: { networkMode: 'always' },
  },
});

/** Reads again what the page shows: all of it, or the answers of these operations. */
export function refresh(...only: OperationName[]): Promise<void> {
  return queryClient.invalidateQueries({
    predicate: ({ queryKey }) => only.length === 0 || only.some((name) => name === queryKey[0]),
  });
}

// What one user was shown must not stay for the next.
let userId = readSignIn()?.user.id;
watchSignIn(() => {
  if (userId === readSignIn()?.user.id) return;
  userId = readSignIn()?.user.id;
  // After the page has changed for them, or it would ask again for what only the last one may read.
  setTimeout(() => void queryClient.resetQueries());
});
