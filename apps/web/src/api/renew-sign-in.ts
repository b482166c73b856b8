import { createClient, PlayfieldError } from '@playfield/sdk';
import { del, update } from 'idb-keyval';
import { readSignIn, type StoredSignIn, storeSignIn } from './stored-sign-in';

const CLAIM = 'playfield.renewal';
/** After this, the tab that claimed a renewal is taken to be closed. */
const CLAIM_MS = 20_000;
const LOOK_AGAIN_MS = 50;

interface Claim {
  /** The `renew_at` of the sign-in that is being renewed. */
  readonly of: number;
  readonly until: number;
}

const anonymous = createClient();
let running: Promise<void> | undefined;

/** Resolves once `stale` is replaced or ended. Its refresh token works once, so one tab spends it. */
export function renewSignIn(stale: StoredSignIn): Promise<void> {
  return (running ??= renew(stale).finally(() => (running = undefined)));
}

async function renew(stale: StoredSignIn): Promise<void> {
  const { refresh_token } = stale;
  const isCurrent = (): boolean => readSignIn()?.refresh_token === refresh_token;
  while (isCurrent() && !(await claim(stale)))
    await new Promise((resolve) => setTimeout(resolve, LOOK_AGAIN_MS));
  if (!isCurrent()) return;

  try {
    const signal = AbortSignal.timeout(CLAIM_MS);
    const fresh = await anonymous.auth.refresh({ refresh_token }, { signal });
    if (isCurrent()) storeSignIn(fresh);
  } catch (error) {
    if (error instanceof PlayfieldError && [401, 403].includes(error.status)) {
      if (isCurrent()) storeSignIn(null);
      return;
    }
    await del(CLAIM).catch(() => undefined);
    throw error;
  }
}

/**
 * An IndexedDB transaction decides between tabs. A Web Lock would not do: plain HTTP has none,
 * and the next holder can get it before the new tokens have reached its copy of localStorage.
 */
async function claim({ renew_at }: StoredSignIn): Promise<boolean> {
  let won = true;
  try {
    await update<Claim>(CLAIM, (held) => {
      won = held?.of !== renew_at || held.until < Date.now();
      return held && !won ? held : { of: renew_at, until: Date.now() + CLAIM_MS };
    });
  } catch {
    // Where storage is forbidden, no other tab shares the sign-in.
  }
  return won;
}
