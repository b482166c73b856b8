import { createHmac, timingSafeEqual } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import {
  type BackendIdentity,
  DomainError,
  listHmacSecrets,
  type Origin,
  systemCaller,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { Clock, SharedCounters } from '@playfield/service';
import type { FastifyRequest } from 'fastify';
import { LookupCache } from '../caching/lookup-cache';
import { backendIdentity } from './machine-credentials';

const MAX_SKEW_SECONDS = 300;
const SIGNATURE = /^hmac-sha256=([\da-f]{64})$/i;
const UNIX_SECONDS = /^\d{1,12}$/;

interface Signer {
  readonly identity: BackendIdentity;
  readonly secret: string;
}

/** Checks requests that a game's back end signed with the HMAC secret of one of its keys. */
@Injectable()
export class SignedRequests {
  private readonly signers = new LookupCache<Signer[]>({ max: 10_000, freshMs: 30_000 });

  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly counters: SharedCounters,
  ) {}

  async identify(request: FastifyRequest, origin: Origin): Promise<BackendIdentity> {
    const { game, timestamp, signature } = this.readHeaders(request);
    const head = `${request.method}\n${request.url.split('?', 1)[0]}\n${timestamp}\n`;
    const signed = ({ secret }: Signer): boolean => {
      const hmac = createHmac('sha256', secret).update(head);
      return timingSafeEqual(hmac.update(request.signedBody ?? '').digest(), signature);
    };

    const load = (): Promise<Signer[]> => this.load(game, origin);
    const signer =
      (await this.signers.get(game, load)).find(signed) ??
      // The key may be newer than what is remembered of its game.
      (await this.signers.reload(game, load)).find(signed);
    if (!signer) {
      throw refusal(
        "X-Signature does not match. Sign METHOD\\nPATH\\nTIMESTAMP\\nBODY, the path without its query, with a key's hmac_secret.",
      );
    }
    if (request.method !== 'GET' && request.method !== 'HEAD') await this.spend(signature);
    return signer.identity;
  }

  private readHeaders(request: FastifyRequest): {
    game: string;
    timestamp: string;
    signature: Buffer;
  } {
    const { 'x-tenant-id': game, 'x-timestamp': timestamp } = request.headers;
    const hex = SIGNATURE.exec(String(request.headers['x-signature']))?.[1];
    if (!hex) throw refusal('X-Signature must be "hmac-sha256=" and 64 hexadecimal digits.');
    if (typeof game !== 'string') throw refusal("X-Tenant-Id must be the game's slug.");
    if (typeof timestamp !== 'string' || !UNIX_SECONDS.test(timestamp)) {
      throw refusal('X-Timestamp must be the time in Unix seconds.');
    }
    const now = Math.floor(this.clock.now().getTime() / 1000);
    if (Math.abs(now - Number(timestamp)) > MAX_SKEW_SECONDS) {
      throw refusal(`X-Timestamp must be within ${MAX_SKEW_SECONDS} s of now, which is ${now}.`);
    }
    if (request.isMultipart() || request.routeOptions.config.streamsBody)
      throw refusal('An upload cannot be signed. Send the API key.');
    return { game: game.toLowerCase(), timestamp, signature: Buffer.from(hex, 'hex') };
  }

  /** Remembers a signature, on every replica, for longer than its timestamp can be accepted. */
  private async spend(signature: Buffer): Promise<void> {
    const name = `signature:${signature.toString('hex')}`;
    const uses = await this.counters.add(name, 1, 3 * MAX_SKEW_SECONDS);
    if (!uses) {
      throw new DomainError(
        'UNAVAILABLE',
        'Signed writes cannot be checked now. Try again shortly.',
      );
    }
    if (uses.total > 1) {
      throw new DomainError(
        'CONFLICT',
        'This signed request has been received before. To repeat it, sign it with a new timestamp.',
      );
    }
  }

  private async load(game: string, origin: Origin): Promise<Signer[]> {
    const { items } = await this.bus.call(listHmacSecrets, { game }, systemCaller(origin));
    return items.map((key) => ({ identity: backendIdentity(key), secret: key.hmac_secret }));
  }
}

function refusal(message: string): DomainError {
  return new DomainError('UNAUTHORIZED', message);
}
