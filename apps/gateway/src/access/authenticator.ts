import { Injectable } from '@nestjs/common';
import {
  type AnonymousIdentity,
  API_KEY_PREFIX,
  DomainError,
  type Identity,
  type Origin,
  SERVER_TOKEN_PREFIX,
} from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { AccessTokens } from './access-tokens';
import { MachineCredentials } from './machine-credentials';

export const ANONYMOUS: AnonymousIdentity = { kind: 'anonymous' };

const BEARER = /^bearer +(\S+)$/i;

/** Tells who sent a request. A credential that has been seen lately costs one look-up in memory. */
@Injectable()
export class Authenticator {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly machines: MachineCredentials,
  ) {}

  identify({ headers }: FastifyRequest, origin: Origin): Identity | Promise<Identity> {
    const apiKey = headers['x-api-key'];
    if (typeof apiKey === 'string') return this.machines.backend(apiKey, origin);
    if (headers.authorization === undefined) return ANONYMOUS;

    const token = BEARER.exec(headers.authorization)?.[1];
    if (!token) {
      throw new DomainError('UNAUTHORIZED', 'The Authorization header must be "Bearer <token>".');
    }
    if (token.startsWith(API_KEY_PREFIX)) return this.machines.backend(token, origin);
    if (token.startsWith(SERVER_TOKEN_PREFIX)) return this.machines.server(token, origin);
    return this.accessTokens.identify(token);
  }
}
