import { useOutletContext } from 'react-router';
import type { Game } from '../games/games.queries';

/** For pages below `GameSection`. */
export function useManagedGame(): Game {
  return useOutletContext();
}
