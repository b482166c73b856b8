import { createHash } from 'node:crypto';
import { Readable } from 'node:stream';
import { json } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import {
  type Asset,
  ASSET_LIMITS,
  DomainError,
  type MemberList,
  putTreeFile,
  systemCaller,
  type TreeEntry,
  treeFilePlace,
  type TreeUpload,
  validate,
} from '@playfield/contracts';
import { baseName, joinPath } from '@playfield/formats';
import { create as contentDisposition } from 'content-disposition';
import type { FastifyReply } from 'fastify';
import { lookup } from 'mime-types';
import { INERT } from '../files/asset-files';
import { AssetUploads } from '../files/asset-uploads';
import { AssetsClient } from '../files/assets-client';
import { FileForm } from '../files/file-form';
import type { Exchange } from '../routing/route';

/** What a browser shows without running anything. */
const PASSIVE = /^(text\/plain|image\/(png|jpeg|gif|webp|avif|bmp)$|audio\/|video\/)/;
/** A path can come to hold other bytes, so it is checked again soon. */
const CACHING = 'public, max-age=60';

/** Moves the bytes of the tree's files, and of the members of its zips and tars. */
@Injectable()
export class TreeFiles {
  constructor(
    private readonly assets: AssetsClient,
    private readonly uploads: AssetUploads,
  ) {}

  /** A path that is left out or ends in a slash is completed by the file's own name. */
  receive({ request, bus, caller }: Exchange): Promise<TreeUpload> {
    return FileForm.read(request, ASSET_LIMITS.fileBytes, async (form) => {
      const { name, body } = await form.file();
      const [md5, sha512] = [createHash('md5'), createHash('sha512')];
      async function* hashed(): AsyncGenerator<Buffer> {
        for await (const chunk of body as AsyncIterable<Buffer>) {
          md5.update(chunk);
          sha512.update(chunk);
          yield chunk;
        }
      }
      const file = { name, body: Readable.from(hashed(), { objectMode: false }) };
      const { id } = await this.assets.upload<Asset>('/files', file, caller);
      const stored = await this.uploads.unlessRefused(id, caller, async () => {
        await form.finish();
        const given = form.fields.get('path') ?? '';
        const path =
          typeof given === 'string' && /(^|\/)$/.test(given) ? joinPath(given, name) : given;
        const place = validate(treeFilePlace, {
          path,
          modified_at: form.fields.get('modified_at') || undefined,
        });
        const hashes = { md5: md5.digest('hex'), sha512: sha512.digest('hex') };
        return bus.call(putTreeFile, { ...place, ...hashes, asset_id: id }, caller);
      });
      if (!stored.changed) await this.uploads.discard(id, caller);
      return stored;
    });
  }

  async send(exchange: Exchange, file: TreeEntry): Promise<FastifyReply> {
    const { reply, caller } = exchange;
    const query = { part: 'file', name: file.name };
    const bytes = await this.assets.relay(
      exchange,
      `/files/${assetOf(file)}`,
      query,
      systemCaller(caller),
    );
    if (file.modified_at) reply.header('last-modified', new Date(file.modified_at).toUTCString());
    if (bytes.headers['content-type'] === 'text/plain')
      reply.header('content-disposition', dispositionOf(file.name, 'text/plain'));
    return reply
      .headers({ 'content-security-policy': INERT, 'cache-control': CACHING })
      .send(bytes);
  }

  async members({ caller }: Exchange, file: TreeEntry): Promise<MemberList> {
    const wanted = { method: 'GET', path: `/files/${packageOf(file)}/members`, query: {} };
    return (await json(await this.assets.send(wanted, systemCaller(caller)))) as MemberList;
  }

  async sendMember(
    { reply, caller }: Exchange,
    file: TreeEntry,
    name: string,
  ): Promise<FastifyReply> {
    const wanted = { method: 'GET', path: `/files/${packageOf(file)}/member`, query: { name } };
    const bytes = await this.assets.send(wanted, systemCaller(caller));
    const guess = lookup(name) || (/^read\.?me/i.test(baseName(name)) ? 'text/plain' : '');
    // Pages and scripts show as their source.
    const type = guess.startsWith('text/')
      ? 'text/plain'
      : PASSIVE.test(guess)
        ? guess
        : 'application/octet-stream';
    return reply
      .headers({
        'content-type': type,
        'content-length': bytes.headers['content-length'],
        'content-disposition': dispositionOf(baseName(name), type),
        'content-security-policy': INERT,
        'cache-control': CACHING,
      })
      .send(bytes);
  }
}

function assetOf({ asset_id, path }: TreeEntry): string {
  if (asset_id) return asset_id;
  throw new DomainError('INVALID_INPUT', `"/${path}" is a directory, not a file.`);
}

function packageOf(file: TreeEntry): string {
  const id = assetOf(file);
  if (file.browsable) return id;
  throw new DomainError(
    'FORBIDDEN',
    `The contents of "${file.name}" cannot be browsed. Download it instead.`,
  );
}

function dispositionOf(name: string, type: string): string {
  return contentDisposition(name, {
    type: PASSIVE.test(type) ? 'inline' : 'attachment',
    fallback: name.replace(/[^ -~]|["%/\\]/gu, '_'),
  });
}
