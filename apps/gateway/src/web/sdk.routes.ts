import { open } from '../access/access';
import type { Route } from '../routing/route';

/** The SDK for pages. Unlike the platform's own pages, games may load it on their origins. */
export const sdkRoutes: Route[] = [
  {
    method: 'GET',
    path: '/sdk/playfield.js',
    allow: open,
    handle: ({ reply }) =>
      reply
        .header('cache-control', 'no-cache')
        .sendFile('sdk/playfield.js', { cacheControl: false, acceptRanges: false }),
  },
];
