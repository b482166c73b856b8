import type { Readable } from 'node:stream';
import { Injectable } from '@nestjs/common';
import {
  type Arguments,
  type Caller,
  chooseRevisions,
  type Closure,
  CLOSURE_LIMITS,
  countDownloads,
  type Dependency,
  DomainError,
  findRevisions,
  gather,
  systemCaller,
} from '@playfield/contracts';
import { formatLock, LOCK_FILE, lockOf, PACKAGES_FOLDER } from '@playfield/formats';
import { Bus } from '@playfield/messaging';
import type { FastifyReply } from 'fastify';
import { ZipFile } from 'yazl';
import type { Exchange } from '../routing/route';
import { AssetsClient } from './assets-client';

/** Gives content with all that it depends on: as a list of exact revisions, or as one zip. */
@Injectable()
export class Closures {
  constructor(
    private readonly assets: AssetsClient,
    private readonly bus: Bus,
  ) {}

  /** Put together here from pages, since a closure can be larger than a message. */
  async resolve(request: Arguments<typeof chooseRevisions>, caller: Caller): Promise<Closure> {
    const { items } = await this.bus.call(chooseRevisions, request, caller);
    const names = new Map(items.map(({ revision_id, name }) => [revision_id, name]));
    let files = 0;
    const { items: revisions } = await gather(async (cursor) => {
      const page = await this.bus.call(findRevisions, { ids: [...names.keys()], cursor }, caller);
      for (const { assets } of page.items) files += assets.length;
      if (files <= CLOSURE_LIMITS.files) return page;
      throw new DomainError('CONFLICT', `This needs over ${CLOSURE_LIMITS.files} files.`);
    });
    const packages = revisions.map((one) => ({ ...one, name: names.get(one.id) ?? '' }));
    if (packages.length < items.length)
      throw new DomainError('CONFLICT', 'A revision was withdrawn or hidden just now. Try again.');
    return { packages };
  }

  async sendZip({ request, reply, caller }: Exchange, root: Dependency): Promise<FastifyReply> {
    const { packages } = await this.resolve({ requires: [root] }, caller);
    checkOwned(packages);
    const name = `content-${root.content_id}-${packages.at(-1)?.version}.zip`;
    reply.type('application/zip').header('content-disposition', `attachment; filename="${name}"`);
    if (request.method === 'HEAD') return reply.send();

    await this.bus.call(countDownloads, { ids: packages.map((one) => one.content_id) }, caller);
    return reply.send(this.pack(root, packages, systemCaller(caller)));
  }

  /** Laid out as `playfield content pull` would. Files are fetched one at a time, and not compressed. */
  private pack(root: Dependency, packages: Closure['packages'], caller: Caller): Readable {
    const zip = new ZipFile();
    const output = zip.outputStream as Readable;
    let current: Readable | undefined;
    zip.on('error', (error: Error) => output.destroy(error));
    output.on('close', () => current?.destroy());

    const lock = Buffer.from(formatLock(lockOf([root], packages)));
    zip.addBuffer(lock, LOCK_FILE, { compress: false });
    for (const { content_id, assets, created_at } of packages) {
      for (const { asset_id, path, filesize } of assets) {
        const entry = { size: filesize, mtime: new Date(created_at), compress: false };
        zip.addReadStreamLazy(`${PACKAGES_FOLDER}/${content_id}/${path}`, entry, (give) => {
          const wanted = { method: 'GET', path: `/files/${asset_id}`, query: { part: 'file' } };
          this.assets.send(wanted, caller).then(
            (file) => {
              current = file.on('error', (error) => output.destroy(error));
              if (output.destroyed) file.destroy();
              else give(null, file);
            },
            (error: Error) => output.destroy(error),
          );
        });
      }
    }
    zip.end();
    return output;
  }
}

function checkOwned(packages: Closure['packages']): void {
  const closed = packages.filter(({ assets }) => assets.some(({ asset_id }) => !asset_id));
  if (closed.length === 0) return;
  const names = closed.slice(0, 10).map(({ name, content_id }) => `"${name}" (${content_id})`);
  throw new DomainError('PURCHASE_REQUIRED', `Only owners get the files of ${names.join(', ')}.`, {
    content_ids: closed.map(({ content_id }) => content_id),
  });
}
