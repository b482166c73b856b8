import { NestFactory } from '@nestjs/core';
import { Health, listenError, nestLogger, RuntimeModule, type Start } from '@playfield/service';
import { APIS } from './apis';
import { GatewayModule } from './gateway.module';
import { createHttpServer } from './http/http-server';
import { Router } from './routing/router';
import { Sockets } from './sockets/sockets';
import { routeUpgrades } from './sockets/upgrades';

/** Nest wires the gateway's parts together; Fastify serves its requests with nothing in between. */
export const gateway: Start = async (host) => {
  const { settings } = host;
  const app = await NestFactory.createApplicationContext(
    RuntimeModule.around(GatewayModule, 'gateway', host),
    { logger: nestLogger(host.log), abortOnError: false },
  );
  const server = await createHttpServer(settings);
  app.get(Router).mount(server, APIS);
  routeUpgrades(server);
  await server
    .listen({ host: settings.host, port: settings.port, backlog: 4_096 })
    .catch((error: unknown) => {
      throw listenError(
        error,
        settings.host,
        settings.port,
        (port) => `set PLAYFIELD_PORT=${port}`,
      );
    });

  async function stop(): Promise<void> {
    app.get(Sockets).closeAll();
    // Closing waits for every connection, and a client may keep one open after its last answer.
    const sweep = setInterval(() => server.server.closeIdleConnections(), 100);
    await server.close();
    clearInterval(sweep);
    await app.close();
  }
  return { name: 'gateway', health: app.get(Health), stop };
};
