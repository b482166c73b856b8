import type { Schema } from '@playfield/sdk';

const KEY = 'playfield.sign-in';

export interface StoredSignIn extends Omit<Schema<'SignIn'>, 'expires_in'> {
  /** When the access token is due to be renewed, by this browser's clock. */
  readonly renew_at: number;
}

const listeners = new Set<() => void>();
let current = load();

/** The sign-in that all of this browser's tabs share. */
export function readSignIn(): StoredSignIn | null {
  return current;
}

export function storeSignIn(signIn: Schema<'SignIn'> | null): void {
  const next = signIn && { ...signIn, renew_at: Date.now() + signIn.expires_in * 900 };
  try {
    if (next) localStorage.setItem(KEY, JSON.stringify(next));
    else localStorage.removeItem(KEY);
  } catch {
    // Where storage is full or forbidden, the sign-in lasts as long as the page.
  }
  announce(next);
}

export function watchSignIn(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function load(): StoredSignIn | null {
  try {
    const stored = JSON.parse(localStorage.getItem(KEY) ?? 'null') as StoredSignIn | null;
    return stored?.user.id ? stored : null;
  } catch {
    return null;
  }
}

function announce(next: StoredSignIn | null): void {
  current = next;
  for (const listener of listeners) listener();
}

addEventListener('storage', ({ key }) => {
  if (key === KEY || key === null) announce(load());
});
// A page that comes back from the browser's history has missed those events.
addEventListener('pageshow', ({ persisted }) => {
  if (persisted) announce(load());
});
