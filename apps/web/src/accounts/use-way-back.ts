import { useLocation } from 'react-router';

export interface WayBack {
  readonly from: string;
  /** A visitor's score, to be offered again once they are signed in. */
  readonly run?: { game: string; score: number };
}

/** Where to return after signing in. It travels as history state, which no outside link can set. */
export function useWayBack(): WayBack {
  const location = useLocation();
  const here = /^\/(sign-|account\/)/.test(location.pathname)
    ? '/'
    : location.pathname + location.search;
  return { from: here, ...(location.state as WayBack | null) };
}
