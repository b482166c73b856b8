import { storeSignIn } from '../api/stored-sign-in';

export function signOut(): void {
  storeSignIn(null);
}
