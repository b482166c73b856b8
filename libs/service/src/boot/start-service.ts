import { NestFactory } from '@nestjs/core';
import type { ServiceName } from '@playfield/contracts';
import { CallServer, passErrorsOn } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { Health } from '../observability/health';
import { nestLogger } from '../observability/log';
import { BackgroundWork } from './background-work';
import type { Host, Start } from './host';
import { RuntimeModule } from './runtime.module';

/** Runs a root module, which imports `PersistenceModule`, as one of the nine services. */
export function service(name: ServiceName, root: new () => object): Start {
  return async (host) => {
    const strategy = callServer(name, host);
    const app = await NestFactory.createMicroservice(RuntimeModule.around(root, name, host), {
      strategy,
      logger: nestLogger(host.log),
      abortOnError: false,
    });
    app.useGlobalFilters(passErrorsOn);

    const health = app.get(Health);
    const dataSource = app.get(DataSource);
    health.dependsOn('postgres', () => dataSource.query('SELECT 1'));

    await app.listen();
    const background = app.get(BackgroundWork);
    background.start();

    async function stop(): Promise<void> {
      await strategy.close();
      await background.stop();
      await app.close();
    }
    return { name, health, stop };
  };
}

function callServer(
  service: ServiceName,
  { broker, local, log, metrics, settings, tracing }: Host,
): CallServer {
  const durations = metrics.durations(
    'playfield_operation_duration_seconds',
    'Time that a service took to handle a call',
    ['operation', 'outcome'],
  );
  return new CallServer({
    service,
    broker,
    local,
    log: log.child({ service }),
    checkReplies: settings.checkReplies,
    tracer: tracing.of(service),
    observe: (operation, outcome, seconds) => durations.observe({ operation, outcome }, seconds),
  });
}
