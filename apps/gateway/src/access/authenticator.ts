import { Injectable } from '@nestjs/common';
import {
  API_KEY_PREFIX,
  DomainError,
  type Identity,
  type Origin,
  SERVER_TOKEN_PREFIX,
} from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { AccessTokens } from './access-tokens';
import { MachineCredentials } from './machine-credentials';
import { SignedRequests } from './signed-requests';

const AUTHORIZATION = /^(?:bearer +(\S+)|basic +(\S+))$/i;

/** Tells who sent a request. A credential that has been seen lately costs one look-up in memory. */
@Injectable()
export class Authenticator {
  constructor(
    private readonly accessTokens: AccessTokens,
    private readonly machines: MachineCredentials,
    private readonly signedRequests: SignedRequests,
  ) {}

  /** Gives nothing for a request without credentials. */
  identify(request: FastifyRequest, origin: Origin): Identity | Promise<Identity> | undefined {
    const { headers } = request;
    const apiKey = headers['x-api-key'];
    if (typeof apiKey === 'string') return this.machines.backend(apiKey, origin);
    if (headers['x-signature'] !== undefined) return this.signedRequests.identify(request, origin);
    if (headers.authorization === undefined) return undefined;

    const [, token, basic] = AUTHORIZATION.exec(headers.authorization) ?? [];
    if (basic) return this.machines.backend(passwordIn(basic), origin);
    if (!token) {
      throw new DomainError(
        'UNAUTHORIZED',
        'The Authorization header must be "Bearer <token>", or Basic with an API key as the password.',
      );
    }
    if (token.startsWith(API_KEY_PREFIX)) return this.machines.backend(token, origin);
    if (token.startsWith(SERVER_TOKEN_PREFIX)) return this.machines.server(token, origin);
    return this.accessTokens.identify(token, origin);
  }
}

function passwordIn(basic: string): string {
  const pair = Buffer.from(basic, 'base64').toString('latin1');
  return pair.slice(pair.indexOf(':') + 1);
}
