import { api } from '../api/api';
import { storeSignIn } from '../api/stored-sign-in';

const PATIENCE_MS = 5_000;

/** This browser forgets the tokens even if the platform cannot be told to revoke them. */
export async function signOut(): Promise<void> {
  await api.auth.logout({}, { signal: AbortSignal.timeout(PATIENCE_MS) }).catch(() => undefined);
  storeSignIn(null);
}
