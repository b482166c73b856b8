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

// What one user was shown must not stay for the next.
let userId = readSignIn()?.user.id;
watchSignIn(() => {
  if (userId === readSignIn()?.user.id) return;
  userId = readSignIn()?.user.id;
  void queryClient.resetQueries();
});
