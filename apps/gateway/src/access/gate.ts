import { Injectable } from '@nestjs/common';
import {
  type AnonymousIdentity,
  type Caller,
  DomainError,
  hasCode,
  type Identity,
  type Origin,
} from '@playfield/contracts';
import type { FastifyRequest } from 'fastify';
import { RateLimits } from '../limits/rate-limits';
import { type Access, checkAccess, checkOwnGame } from './access';
import { AccessFeed } from './access-feed';
import { applyBans } from './apply-bans';
import { Authenticator } from './authenticator';
import { KeyUsage } from './key-usage';

const ANONYMOUS: AnonymousIdentity = { kind: 'anonymous' };

/** Decides whether a request may reach its route. For a known caller it waits for nothing. */
@Injectable()
export class Gate {
  constructor(
    private readonly authenticator: Authenticator,
    private readonly feed: AccessFeed,
    private readonly keyUsage: KeyUsage,
    private readonly limits: RateLimits,
  ) {}

  admit(access: Access, request: FastifyRequest, origin: Origin): Identity | Promise<Identity> {
    if (!access.readsCredentials) {
      if (!access.unmetered) this.limits.count(ANONYMOUS, origin.ip);
      return ANONYMOUS;
    }
    if (this.feed.loaded) return this.identify(access, request, origin);
    // If auth is away, tokens are refused further on, and what needs none goes through.
    const proceed = (): Identity | Promise<Identity> => this.identify(access, request, origin);
    return this.feed.sync().then(proceed, proceed);
  }

  /** For a connection that outlives its request: fails once its caller would no longer get in. */
  async recheck(request: FastifyRequest, caller: Caller): Promise<void> {
    const known = (await this.authenticator.identify(request, caller)) ?? ANONYMOUS;
    const { allow } = request.routeOptions.config;
    if (allow) this.judge(allow, request, known, caller);
    // What it is sent, such as server-only variables, was settled when it connected.
    if (caller.kind === 'server' && caller.trusted && known.kind === 'server' && !known.trusted)
      throw new DomainError('FORBIDDEN', 'This server is no longer trusted. Connect again.');
  }

  private identify(
    access: Access,
    request: FastifyRequest,
    origin: Origin,
  ): Identity | Promise<Identity> {
    let identity: Identity | Promise<Identity>;
    try {
      identity = this.authenticator.identify(request, origin) ?? ANONYMOUS;
    } catch (error) {
      this.refuse(error, origin);
    }
    if (!(identity instanceof Promise)) return this.check(access, request, identity, origin);
    return identity.then(
      (known) => this.check(access, request, known, origin),
      (error: unknown) => this.refuse(error, origin),
    );
  }

  private check(
    access: Access,
    request: FastifyRequest,
    known: Identity,
    origin: Origin,
  ): Identity {
    this.limits.count(known, origin.ip);
    return this.judge(access, request, known, origin);
  }

  private judge(
    access: Access,
    request: FastifyRequest,
    known: Identity,
    { ip }: Origin,
  ): Identity {
    if (known.kind === 'backend') {
      if (this.feed.known.revokedKeys.has(known.keyId)) {
        throw new DomainError('UNAUTHORIZED', 'The API key has been revoked.');
      }
      this.keyUsage.note(known.keyId);
    }
    const identity = applyBans(this.feed.known.bans, access, known, ip);
    checkAccess(access, identity);
    checkOwnGame(identity, (request.params as { game?: string }).game);
    return identity;
  }

  /** Bad credentials count against the address that they came from. */
  private refuse(error: unknown, { ip }: Origin): never {
    if (hasCode(error, 'UNAUTHORIZED')) this.limits.count(ANONYMOUS, ip);
    throw error;
  }
}
