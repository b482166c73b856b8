import { useNavigate } from 'react-router';
import { useUser } from './use-user';
import { useWayBack } from './use-way-back';

/** Wraps a press, so that it takes a visitor to sign in first, and then back here. */
export function useSignedIn(): (act: () => unknown) => () => void {
  const user = useUser();
  const navigate = useNavigate();
  const state = useWayBack();
  return (act) => () => void (user ? act() : navigate('/sign-in', { state }));
}
