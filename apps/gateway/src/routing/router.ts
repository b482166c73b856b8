import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { DomainError, type Identity, type Origin } from '@playfield/contracts';
import { Bus, Tracer } from '@playfield/messaging';
import { Log, Metrics, Settings } from '@playfield/service';
import type { FastifyInstance, FastifyReply, FastifyRequest, RouteOptions } from 'fastify';
import type { Histogram } from 'prom-client';
import type { Access } from '../access/access';
import { Gate } from '../access/gate';
import { asDomainError } from '../http/failures';
import { checkStorable } from '../http/json-body';
import { securityHeaders } from '../http/security-headers';
import { Crowding } from '../limits/crowding';
import { RefusalSample } from '../limits/refusal-sample';
import type { Api } from './api';
import type { ProviderClass, Route } from './route';

declare module 'fastify' {
  interface FastifyContextConfig {
    allow?: Access;
    streamsBody?: boolean;
  }
}

/** Made once, since a stack trace costs more than the rest of a refusal. */
const OVERLOADED = new DomainError('UNAVAILABLE', 'The gateway is overloaded. Try again shortly.');
const TRACEPARENT = /^[\da-f]{2}-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/;

/**
 * Puts routes on Fastify. Every request takes the same few steps, written out here rather than
 * as Nest guards and interceptors, which would cost more than a score write itself.
 */
@Injectable()
export class Router {
  private readonly headers: Record<string, string>;
  private readonly durations: Histogram<'route' | 'status'>;
  private readonly crowding = new Crowding();
  private readonly providers = new Map<ProviderClass, unknown>();
  private readonly refusals = new RefusalSample();

  constructor(
    private readonly gate: Gate,
    private readonly bus: Bus,
    private readonly log: Log,
    private readonly modules: ModuleRef,
    private readonly tracer: Tracer,
    metrics: Metrics,
    settings: Settings,
  ) {
    this.headers = securityHeaders(settings);
    this.durations = metrics.durations(
      'playfield_http_request_duration_seconds',
      'Time from a parsed request to the start of its answer',
      ['route', 'status'],
    );
  }

  mount(server: FastifyInstance, apis: readonly Api[]): void {
    server.addHook('onRoute', refuseUndeclaredAccess);
    for (const api of apis) {
      for (const route of api.routes) {
        const options = this.optionsFor(api, route);
        if (route.streamsBody) mountUnparsed(server, options);
        else server.route(options);
      }
    }
  }

  private optionsFor(api: Api, route: Route): RouteOptions {
    const label = `${route.method} ${route.path}`;
    return {
      method: route.method,
      url: route.path.replace(/\{(\w+)\}/g, ':$1'),
      config: { allow: route.allow, streamsBody: route.streamsBody },
      onRequest: api.takesAnyBodyAsJson && route.method !== 'GET' ? labelAsJson : undefined,
      handler: async (request, reply) => {
        const startedAt = performance.now();
        const origin = originOf(request);
        const span = this.tracer.start?.('request', label, origin);
        if (span) Object.assign(origin, { traceparent: span.traceparent });
        let body: unknown;
        try {
          if (this.crowding.isOneTooMany(startedAt) && !route.allow.unmetered) throw OVERLOADED;
          body = await this.serve(route, request, reply, origin);
        } catch (error) {
          body = this.fail(api, error, request, reply);
        }
        this.record(label, request, reply, startedAt);
        span?.end(String(reply.statusCode), reply.statusCode >= 500);
        return body;
      },
      // A body that cannot be parsed fails before the handler runs.
      errorHandler: (error, request, reply) => {
        void reply.send(this.fail(api, error, request, reply));
        this.record(label, request, reply, performance.now());
      },
    };
  }

  /** For a caller who is known, the route's own answer is the only promise that is made. */
  private serve(
    route: Route,
    request: FastifyRequest,
    reply: FastifyReply,
    origin: Origin,
  ): unknown {
    reply.headers(this.headers).header('x-request-id', request.id);
    const handle = (identity: Identity): unknown => {
      if (request.url.includes('%')) checkStorable([request.params, request.query]);
      if (route.status) reply.code(route.status);
      const caller = Object.assign(origin, identity);
      return route.handle({ request, reply, caller, bus: this.bus, get: this.get });
    };
    route.presentCredentials?.(request, this.get);
    const identity = this.gate.admit(route.allow, request, origin);
    return identity instanceof Promise ? identity.then(handle) : handle(identity);
  }

  private fail(api: Api, cause: unknown, request: FastifyRequest, reply: FastifyReply): unknown {
    const error = asDomainError(cause);
    if (error !== cause && error.code === 'INTERNAL_ERROR') {
      this.log.error({ err: cause, request_id: request.id }, 'A request failed');
    }
    const { status, body, headers } = api.renderError(error, request.id);
    reply
      .code(status)
      .headers({ ...this.headers, ...headers })
      .header('x-request-id', request.id);
    if (error.code === 'UNAVAILABLE' || error.code === 'RATE_LIMITED') {
      reply.header('retry-after', error.details?.['retry_after'] ?? 1);
    }
    return body;
  }

  private record(
    route: string,
    request: FastifyRequest,
    reply: FastifyReply,
    startedAt: number,
  ): void {
    const ms = performance.now() - startedAt;
    const status = reply.statusCode;
    this.durations.observe({ route, status }, ms / 1000);
    const warns = status === 503 ? this.refusals.takes(startedAt) : status >= 500;
    this.log[warns ? 'warn' : 'debug']({ request_id: request.id, route, status, ms }, 'Answered');
  }

  private readonly get = <Provider>(type: ProviderClass<Provider>): Provider => {
    if (!this.providers.has(type))
      this.providers.set(type, this.modules.get(type, { strict: false }));
    return this.providers.get(type) as Provider;
  };
}

/** Routes are closed unless they say who may call them: this stops the boot. */
export function refuseUndeclaredAccess({ method, url, config }: RouteOptions): void {
  if (!config?.allow?.rules.length) {
    throw new Error(`${String(method)} ${url} does not declare who may call it.`);
  }
}

function mountUnparsed(server: FastifyInstance, options: RouteOptions): void {
  void server.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', (_request, _body, parsed) => parsed(null));
    scope.route(options);
    done();
  });
}

function labelAsJson({ headers }: FastifyRequest, _reply: FastifyReply, done: () => void): void {
  headers['content-type'] = 'application/json';
  done();
}

function originOf({ id, ip, headers: { traceparent } }: FastifyRequest): Origin {
  const traced = typeof traceparent === 'string' && TRACEPARENT.test(traceparent);
  return { requestId: id, ip, traceparent: traced ? traceparent : undefined };
}
