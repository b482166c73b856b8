import { Injectable } from '@nestjs/common';
import { publicUrlOf, Settings } from '@playfield/service';
import type { FastifyRequest } from 'fastify';

const LOOPBACK = /^(127\.\d+\.\d+\.\d+|\[::1\]|(.+\.)?localhost)$/;
const DNS_LABEL = /^[a-z0-9-]{1,63}$/;

/**
 * Each game runs on an origin of its own, `<slug>.<games domain>`, where it has lasting storage
 * and can reach neither the portal's token nor another game's saves.
 */
@Injectable()
export class GameOrigins {
  private readonly domain: string;
  private readonly portalHost: string;

  constructor(settings: Settings) {
    this.domain = settings.gamesDomain.toLowerCase();
    this.portalHost = new URL(publicUrlOf(settings)).hostname;
  }

  /** The slug of the game whose origin this request is sent to, if it is sent to one. */
  gameOf(request: FastifyRequest): string | undefined {
    const hostname = hostnameOf(request);
    if (!hostname.endsWith(`.${this.domain}`) || hostname === this.portalHost) return undefined;
    return hostname.slice(0, -this.domain.length - 1);
  }

  /** The games' domain, unless this browser could not reach it. */
  domainFor(request: FastifyRequest): string | undefined {
    // Browsers take every `*.localhost` to their own machine.
    const unreachable = this.domain === 'localhost' && !LOOPBACK.test(hostnameOf(request));
    return unreachable ? undefined : this.domain;
  }

  /** The game's origin, unless it has none that this browser could reach. */
  originOf(request: FastifyRequest, slug: string): string | undefined {
    const hostname = `${slug}.${this.domain}`;
    if (!DNS_LABEL.test(slug) || hostname === this.portalHost) return undefined;
    if (!this.domainFor(request)) return undefined;
    return `${request.protocol}://${hostname}${/:\d+$/.exec(request.host)?.[0] ?? ''}`;
  }
}

/** Browsers offer some things, such as Brotli, only over HTTPS and to their own machine. */
export function isSecureContext(request: FastifyRequest): boolean {
  return request.protocol === 'https' || LOOPBACK.test(hostnameOf(request));
}

function hostnameOf(request: FastifyRequest): string {
  return request.hostname.toLowerCase();
}
