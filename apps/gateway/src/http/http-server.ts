import { randomBytes } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import cors from '@fastify/cors';
import multipart from '@fastify/multipart';
import staticFiles from '@fastify/static';
import type { Settings } from '@playfield/service';
import { fastify, type FastifyInstance, type FastifyReply } from 'fastify';
import { nativeError } from '../routing/api';
import { asDomainError } from './failures';
import { MAX_JSON_BYTES, parseJsonBody } from './json-body';

declare module 'fastify' {
  interface FastifyRequest {
    /** The body as it was sent, kept only where a signature covers it. */
    signedBody?: Buffer;
  }
}

const REQUEST_ID = /^[\w.:-]{1,128}$/;
/** Long enough for the largest upload on a slow line. */
const REQUEST_TIMEOUT_MS = 3_600_000;
const MAX_URL_PARAMETER_LENGTH = 4_096;
/** The request line counts too, and a list of ids in a query can be long. */
const MAX_HEADER_BYTES = 96 * 1024;
const FORM_LIMITS = { parts: 32, fieldSize: 65_536 };

/** Fastify with its limits, parsers and plug-ins, and no routes yet. */
export async function createHttpServer(settings: Settings): Promise<FastifyInstance> {
  const server = fastify({
    http: { maxHeaderSize: MAX_HEADER_BYTES },
    bodyLimit: MAX_JSON_BYTES,
    requestTimeout: REQUEST_TIMEOUT_MS,
    trustProxy: settings.trustedProxies.length > 0 && settings.trustedProxies,
    requestIdHeader: false,
    genReqId: requestIds(),
    // A request that arrives on an open connection while the gateway drains is still answered.
    return503OnClosing: false,
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: MAX_URL_PARAMETER_LENGTH },
    frameworkErrors: (error, request, reply) => {
      const { status, body } = nativeError(asDomainError(error), request.id);
      void (reply as FastifyReply).code(status).send(body);
    },
  });

  server.removeAllContentTypeParsers();
  server.addContentTypeParser('application/json', { parseAs: 'buffer' }, (request, body, done) => {
    if (request.headers['x-signature']) request.signedBody = body as Buffer;
    try {
      done(null, parseJsonBody(body as Buffer));
    } catch (error) {
      done(error as Error);
    }
  });

  await server.register(cors, {
    origin: settings.corsOrigins.length > 0 ? settings.corsOrigins : '*',
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: ['etag', 'x-next-cursor', 'x-world-version'],
    maxAge: 7_200,
    strictPreflight: false,
  });
  await server.register(multipart, { limits: FORM_LIMITS });
  await server.register(staticFiles, { root: __dirname, serve: false, preCompressed: true });
  return server;
}

/** Keeps a proxy's or client's own `X-Request-Id`, so that one id spans their logs and ours. */
function requestIds(): (request: IncomingMessage) => string {
  const prefix = randomBytes(6).toString('hex');
  let count = 0;
  return ({ headers }) => {
    const given = headers['x-request-id'];
    return typeof given === 'string' && REQUEST_ID.test(given) ? given : `${prefix}-${++count}`;
  };
}
