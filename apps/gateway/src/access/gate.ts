import { Injectable } from '@nestjs/common';
import type { AnonymousIdentity, Identity, Origin } from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { type Access, checkAccess, checkOwnGame } from './access';
import { Authenticator } from './authenticator';

const ANONYMOUS: AnonymousIdentity = { kind: 'anonymous' };

/** Decides whether a request may reach its route. For a known caller it waits for nothing. */
@Injectable()
export class Gate {
  constructor(private readonly authenticator: Authenticator) {}

  admit(access: Access, request: FastifyRequest, origin: Origin): Identity | Promise<Identity> {
    if (!access.readsCredentials) return ANONYMOUS;
    const identity = this.authenticator.identify(request, origin) ?? ANONYMOUS;
    return identity instanceof Promise
      ? identity.then((known) => this.check(access, request, known))
      : this.check(access, request, identity);
  }

  private check(access: Access, request: FastifyRequest, identity: Identity): Identity {
    checkAccess(access, identity);
    checkOwnGame(identity, (request.params as { game?: string }).game);
    return identity;
  }
}
