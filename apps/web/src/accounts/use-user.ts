import type { Schema } from '@playfield/sdk';
import { useSyncExternalStore } from 'react';
import { readSignIn, watchSignIn } from '../api/stored-sign-in';
import { useApi } from '../api/use-api';

export type Account = Schema<'Account'>;

/** Whoever is signed in: as they were at the sign-in, until the platform has said how they are now. */
export function useUser(): Account | undefined {
  const stored = useSyncExternalStore(watchSignIn, readSignIn)?.user;
  const { data } = useApi('auth.me', stored ? {} : null);
  return stored && data?.id === stored.id ? data : stored;
}

/** For pages below `SignedInOnly`. */
export function useMe(): Account {
  return useUser() as Account;
}
