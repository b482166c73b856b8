export type ContentEncoding = 'gzip' | 'br';

/** How much of a file `unityEncoding` needs. */
export const UNITY_HEAD_BYTES = 64;
/** The suffixes that Unity gives its compressed files. Other engines use `.gz` too. */
export const UNITY_SUFFIX = /\.(gz|br|unityweb)$/i;

/**
 * Tells how a file beside a Unity loader is compressed. The name is not enough: `.unityweb` stands
 * for either method or for none, and people unpack a `.gz` and keep its name.
 */
export function unityEncoding(path: string, head: Buffer): ContentEncoding | undefined {
  if (head[0] === 0x1f && head[1] === 0x8b) return 'gzip';
  // Brotli has no signature, but Unity begins each stream with a comment.
  if (/\.br$/i.test(path) || head.includes('UnityWeb Compressed Content (brotli)')) return 'br';
  return undefined;
}
