export const ROOT = '/rallysport-content';

type Query = Record<string, string | undefined>;

function address(path: string, query: Query): string {
  const given = Object.entries(query).filter((pair): pair is [string, string] => Boolean(pair[1]));
  return `${ROOT}/${path}${given.length > 0 ? `?${String(new URLSearchParams(given))}` : ''}`;
}

export const tracksAt = (query: Query = {}): string => address('tracks/', query);
export const usersAt = (query: Query = {}): string => address('users/', query);
export const loginAt = (query: Query = {}): string => address('login/', query);
export const deletionOf = (id: string): string => address('tracks/delete', { id });
export const LOGOUT = address('logout/', {});
