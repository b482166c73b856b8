import {
  type BeforeApplicationShutdown,
  Injectable,
  type OnApplicationBootstrap,
} from '@nestjs/common';
import {
  BYTES_HEADERS,
  DomainError,
  ERROR_STATUS,
  type FileRequest,
  type Caller,
} from '@playfield/contracts';
import { explainFailure } from '@playfield/messaging';
import { listenError, Log, required, sameSecret, Settings } from '@playfield/service';
import { Storage } from '@playfield/storage';
import { fastify, type FastifyInstance, type FastifyRequest } from 'fastify';
import { BuildFilesService } from '../builds/build-files.service';
import { BuildsService } from '../builds/builds.service';
import { StoredFilesService } from '../library/stored-files.service';
import { MembersService } from '../members/members.service';
import { FileUploadsService } from '../uploads/file-uploads.service';
import { sendFile } from './send-file';

/** The HTTP side of the assets service. Only the gateway calls it, and only to move bytes. */
@Injectable()
export class BytesServer implements OnApplicationBootstrap, BeforeApplicationShutdown {
  private readonly server: FastifyInstance = fastify({ exposeHeadRoutes: false });

  constructor(
    private readonly buildFiles: BuildFilesService,
    private readonly builds: BuildsService,
    private readonly log: Log,
    private readonly members: MembersService,
    private readonly settings: Settings,
    private readonly storage: Storage,
    private readonly storedFiles: StoredFilesService,
    private readonly uploads: FileUploadsService,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    this.admitOnlyTheGateway();
    this.addRoutes();
    const host = this.settings.internalHost;
    const port = required(this.settings, 'assetsPort');
    await this.server.listen({ host, port }).catch((error: unknown) => {
      throw listenError(error, host, port, (other) => `set PLAYFIELD_ASSETS_PORT=${other}`);
    });
  }

  beforeApplicationShutdown(): Promise<void> {
    return this.server.close();
  }

  private addRoutes(): void {
    this.server.addContentTypeParser('*', (_request, _body, done) => done(null));
    this.server.post<{ Querystring: { name: string } }>('/builds', (request) =>
      this.builds.receive(request.raw, request.query.name, callerOf(request)),
    );
    this.server.post<{ Querystring: { name: string } }>('/files', (request) =>
      this.uploads.receive(request.raw, request.query.name, callerOf(request)),
    );
    this.server.route<{ Params: { id: string }; Querystring: FileRequest }>({
      method: ['GET', 'HEAD'],
      url: '/files/:id',
      handler: async (request, reply) => {
        const file = await this.storedFiles.find(
          request.params.id,
          request.query,
          callerOf(request),
        );
        return sendFile(request, reply, this.storage, file);
      },
    });
    this.server.get<{ Params: { id: string } }>('/files/:id/members', (request) =>
      this.members.list(request.params.id, callerOf(request)),
    );
    this.server.get<{ Params: { id: string }; Querystring: { name: string } }>(
      '/files/:id/member',
      async (request, reply) => {
        const { size, bytes } = await this.members.read(
          request.params.id,
          request.query.name,
          callerOf(request),
        );
        return reply.header('content-length', size).send(bytes);
      },
    );
    this.server.route<{ Params: { id: string }; Querystring: { path: string } }>({
      method: ['GET', 'HEAD'],
      url: '/builds/:id',
      handler: async (request, reply) => {
        const file = await this.buildFiles.find(request.params.id, request.query.path);
        return sendFile(request, reply, this.storage, file);
      },
    });
  }

  private admitOnlyTheGateway(): void {
    const token = required(this.settings, 'internalToken');
    this.server.addHook('onRequest', ({ headers }, _reply, done) => {
      if (sameSecret(String(headers[BYTES_HEADERS.token]), token)) return done();
      const message = 'The gateway and the assets service differ in PLAYFIELD_INTERNAL_TOKEN.';
      return done(new DomainError('UNAVAILABLE', message));
    });
    this.server.setErrorHandler((error, request, reply) => {
      const context = {
        operation: request.routeOptions.url,
        request_id: request.headers['x-request-id'],
      };
      const { code, message, details } = explainFailure(error, 'assets', this.log, context);
      // A body that is left half read would keep its connection open, and hold up a shutdown.
      request.raw.resume();
      // In a header, since the answer to HEAD has no body.
      const failure = encodeURIComponent(
        JSON.stringify({ code, message: message.slice(0, 1_000).toWellFormed(), details }),
      );
      return reply.code(ERROR_STATUS[code]).header(BYTES_HEADERS.failure, failure).send();
    });
  }
}

function callerOf<Who extends Caller>({ headers }: FastifyRequest): Who {
  return JSON.parse(decodeURIComponent(String(headers[BYTES_HEADERS.caller]))) as Who;
}
