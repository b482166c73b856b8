import { useLocation } from 'react-router';

export interface WayBack {
  readonly from: string;
}

/** Where to return after signing in. It travels as history state, which no outside link can set. */
export function useWayBack(): WayBack {
  const location = useLocation();
  const here = location.pathname.startsWith('/sign-') ? '/' : location.pathname + location.search;
  return { from: (location.state as WayBack | null)?.from ?? here };
}
