import { createPublicKey } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { listPublicKeys, systemCaller } from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import jwt from 'jsonwebtoken';
import { LookupCache } from '../caching/lookup-cache';

/** The keys that verify access tokens, in PEM, by their id. */
@Injectable()
export class PublicKeys {
  // Short-lived, so that a new key is soon known, yet made-up key ids cannot flood auth with calls.
  private readonly keySet = new LookupCache<Map<string, string>>({ max: 1, freshMs: 1_000 });

  constructor(private readonly bus: Bus) {}

  async forToken(token: string): Promise<string> {
    const kid = jwt.decode(token, { complete: true })?.header.kid;
    const key = kid && (await this.keySet.get('keys', () => this.load())).get(kid);
    if (!key) throw new Error('The token names no known key.');
    return key;
  }

  private async load(): Promise<Map<string, string>> {
    const { keys } = await this.bus.call(listPublicKeys, {}, systemCaller());
    return new Map(
      keys.map((key) => [
        key.kid,
        createPublicKey({ key, format: 'jwk' }).export({ type: 'spki', format: 'pem' }).toString(),
      ]),
    );
  }
}
