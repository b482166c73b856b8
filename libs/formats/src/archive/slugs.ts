import { createHash } from 'node:crypto';

const MAX_SLUG_LENGTH = 80;

function plain(text: string): string {
  return text.trim().replace(/\s/g, '-').normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** A name as the data repository writes it in a path. */
export function archiveSlug(name: string): string {
  const slug = plain(name)
    .replace(/[^\w-]/g, '')
    .replace(/([-_])\1+/g, '-');
  return slug.slice(0, MAX_SLUG_LENGTH) || standIn(name);
}

/** Two spellings that share a slug are one author. A slug is its own slug. */
export function authorSlug(name: string): string {
  const slug = plain(name)
    .replace(/[^\p{L}\p{N}_-]/gu, '_')
    .replace(/([-_])\1+/g, '$1')
    .replace(/^[-_]+/, '');
  const short = [...slug].slice(0, MAX_SLUG_LENGTH).join('');
  return short.replace(/[-_]+$/, '') || standIn(name);
}

/** Users' text as one step of a path that every system can store. */
export function safeName(name: string): string {
  let safe = name.normalize().replace(/[\p{Cc}/\\:*?"<>|]/gu, '_');
  while (Buffer.byteLength(safe) > 200) safe = safe.replace(/.(?=(\.\w{1,8})$)|.$/su, '');
  return (
    safe.replace(/[. ]$/, '_').replace(/^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))/i, '_') || '_'
  );
}

function standIn(name: string): string {
  return createHash('sha1').update(name.trim()).digest('hex').slice(0, 8);
}
