import { encodePath } from '@playfield/formats';
import { checkStored, httpUrl, putFile, type Store, unreachable } from './store';

export function davStore(address: string): Store {
  const { origin, pathname, username, password } = httpUrl(address, 'dav-url');
  const credentials = Buffer.from(decodeURIComponent(`${username}:${password}`)).toString('base64');
  const headers: Record<string, string> = username ? { authorization: `Basic ${credentials}` } : {};
  const urlOf = (name: string): string =>
    `${origin}${pathname.replace(/\/?$/, '/')}${encodePath(name)}`;
  const folders = new Map<string, Promise<void>>();

  /** Whether it existed already, or could not be made, shows when the file is put. */
  function makeFolder(name: string): Promise<void> {
    const made =
      folders.get(name) ??
      fetch(urlOf(name), { method: 'MKCOL', headers, signal: AbortSignal.timeout(60_000) }).then(
        async ({ body, status }) => {
          await body?.cancel();
          if (status === 401) checkStored(status, origin);
        },
        (error: unknown) => {
          folders.delete(name);
          throw unreachable(origin, error);
        },
      );
    folders.set(name, made);
    return made;
  }

  return {
    urlOf,
    headers,
    async put(upload) {
      await makeFolder('');
      for (const { index } of upload.name.matchAll(/\//g))
        await makeFolder(upload.name.slice(0, index + 1));
      checkStored(await putFile(urlOf(upload.name), upload, headers), origin);
    },
  };
}
