import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mailFolderOf } from '@playfield/service';
import { eventually } from './eventually';
import type { Site } from './test-platform';

const TOKEN = /^pfm_\S+/m;

/** The files that a platform without SMTP has written mail to, the oldest first. */
export function allMail({ settings }: Site): { name: string; text: string }[] {
  const folder = mailFolderOf(settings);
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names
    .filter((name) => name.endsWith('.txt'))
    .flatMap((name) => readUnlessErased(join(folder, name)).map((text) => ({ name, text })));
}

export function mailsTo(site: Site, address: string | null): string[] {
  return allMail(site).flatMap(({ text }) => (text.startsWith(`To: ${address}\n`) ? text : []));
}

/** Waits for the address's first, or its `nth`, mail that links to this page, and gives its token. */
export function mailedToken(
  site: Site,
  address: string | null,
  page: string,
  nth: number = 1,
): Promise<string> {
  return eventually(() => {
    const mails = mailsTo(site, address).filter((mail) => mail.includes(`/account/${page}#`));
    const token = TOKEN.exec(mails[nth - 1] ?? '')?.[0];
    if (!token) throw new Error(`${address} has no mail number ${nth} that links to ${page}.`);
    return token;
  });
}

function readUnlessErased(path: string): string[] {
  try {
    return [readFileSync(path, 'utf8')];
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return [];
    throw error;
  }
}
