import type { Settings } from '@playfield/service';

/** For every answer. Routes that serve pages or files replace the policy and the caching. */
export function securityHeaders({ publicUrl }: Settings): Record<string, string> {
  return {
    'cache-control': 'no-store',
    'content-security-policy': "default-src 'none'; frame-ancestors 'none'",
    'x-content-type-options': 'nosniff',
    ...(publicUrl?.startsWith('https:') && { 'strict-transport-security': 'max-age=31536000' }),
  };
}

/** For the platform's own pages. Nothing loads from elsewhere, save games in their frames. */
export const PAGE_HEADERS: Readonly<Record<string, string>> = {
  'content-security-policy': [
    "default-src 'self'",
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    'frame-src http: https:',
    "base-uri 'none'",
    "object-src 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'referrer-policy': 'strict-origin',
  'cache-control': 'no-cache',
};

/** They give a page `SharedArrayBuffer`. A frame gets it only if the page around it has them too. */
export const ISOLATION_HEADERS: Readonly<Record<string, string>> = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'cross-origin-resource-policy': 'cross-origin',
};

export const CACHE_FOR_EVER = 'public, max-age=31536000, immutable';
