import type { Schema } from '@playfield/sdk';
import { useSyncExternalStore } from 'react';
import { readSignIn, watchSignIn } from '../api/stored-sign-in';

export function useUser(): Schema<'Account'> | undefined {
  return useSyncExternalStore(watchSignIn, readSignIn)?.user;
}
