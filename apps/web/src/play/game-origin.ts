import { platformQuery } from '../api/platform.query';
import { queryClient } from '../api/query-client';

/** Whether a message's origin is the game's: a link in the game can take its frame to another site. */
export async function isOriginOf(slug: string, origin: string): Promise<boolean> {
  const { games_domain } = await queryClient.fetchQuery(platformQuery);
  // A slug such as `b&d` is no host name, so that game runs sandboxed.
  if (!games_domain || !/^[a-z0-9-]+$/.test(slug)) return origin === 'null';
  const url = new URL(location.origin);
  url.hostname = `${slug}.${games_domain}`;
  return origin === url.origin;
}
