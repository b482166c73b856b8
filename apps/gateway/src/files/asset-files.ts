import { Injectable } from '@nestjs/common';
import {
  type AssetPart,
  type Caller,
  DomainError,
  type FileRequest,
  type SignedLink,
  systemCaller,
} from '@playfield/contracts';
import { publicUrlOf, Settings } from '@playfield/service';
import type { FastifyReply } from 'fastify';
import type { Exchange } from '../routing/route';
import { AssetsClient } from './assets-client';
import { Signatures } from './signatures';

/** Whatever a browser makes of an upload, it has no origin, runs nothing and loads nothing else. */
export const INERT =
  "sandbox; default-src 'none'; img-src 'self' data:; media-src 'self'; style-src 'unsafe-inline'";

/** An asset that the caller has been found to have a right to, and the name that it goes by. */
export interface Granted {
  readonly asset_id: string;
  readonly name: string;
  readonly has_thumbnail: boolean;
}

/** Serves assets' bytes, and signs links to them. */
@Injectable()
export class AssetFiles {
  constructor(
    private readonly assets: AssetsClient,
    private readonly settings: Settings,
    private readonly signatures: Signatures,
  ) {}

  /** Without a link's token, the assets service decides by who the caller is. */
  send(exchange: Exchange, id: string, part: AssetPart, token?: string): Promise<FastifyReply> {
    if (token === undefined) return this.relay(exchange, id, { part }, exchange.caller);
    const name = this.signatures.verify(`asset ${id}`, token);
    if (name === undefined)
      throw new DomainError('FORBIDDEN', 'This link is wrong or has expired. Ask for a new one.');
    return this.sendGranted(exchange, { asset_id: id, name }, part);
  }

  sendGranted(
    exchange: Exchange,
    { asset_id, name }: Omit<Granted, 'has_thumbnail'>,
    part: AssetPart,
  ): Promise<FastifyReply> {
    return this.relay(exchange, asset_id, { part, name }, systemCaller(exchange.caller));
  }

  link({ asset_id, name, has_thumbnail }: Granted, seconds: number): SignedLink {
    const { token, expires_at } = this.signatures.sign(`asset ${asset_id}`, name, seconds);
    const urlOf = (part: AssetPart): string =>
      `${publicUrlOf(this.settings)}/v1/assets/${asset_id}/${part}?token=${token}`;
    return {
      url: urlOf('file'),
      thumbnail_url: has_thumbnail ? urlOf('thumbnail') : null,
      expires_at,
    };
  }

  private async relay(
    exchange: Exchange,
    id: string,
    wanted: FileRequest,
    caller: Caller,
  ): Promise<FastifyReply> {
    const { download } = exchange.request.query as { download?: unknown };
    const query = { ...wanted, ...(download === 'true' && { download }) };
    const file = await this.assets.relay(exchange, `/files/${id}`, query, caller);
    return exchange.reply.header('content-security-policy', INERT).send(file);
  }
}
