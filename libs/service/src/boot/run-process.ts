import type { AddressInfo } from 'node:net';
import { Broker, Bus, type LocalServices } from '@playfield/messaging';
import { Health } from '../observability/health';
import { createLog, type Log } from '../observability/log';
import { Metrics } from '../observability/metrics';
import { startOpsServer } from '../observability/ops-server';
import { openTracing } from '../observability/tracing';
import { loadEnvFile } from '../settings/env-file';
import { httpUrl, readSettings, required } from '../settings/read-settings';
import { SETUP_ERROR_EXIT_CODE, SetupError } from '../setup-error';
import type { Host, ProcessReport, Running, Start } from './host';
import { checkNats } from './store-checks';
import { releaseMemoryOnceIdle } from './release-memory';

const DRAIN_TIMEOUT_MS = 20_000;

/** The one way that a process boots: it starts these in order, and stops them in reverse. */
export function runProcess(name: string, ...starts: Start[]): void {
  const stopRequested = new Promise((resolve) => {
    // `disconnect` comes when the launcher dies, so that no service outlives it.
    for (const reason of ['SIGTERM', 'SIGINT', 'disconnect']) process.on(reason, resolve);
  });
  const log = createLog('info');
  process.on('uncaughtException', (error) => fail(error, log));
  run(name, starts, log, stopRequested).then(
    () => process.exit(0),
    (error: unknown) => fail(error, log),
  );
}

async function run(
  name: string,
  starts: Start[],
  log: Log,
  stopRequested: Promise<unknown>,
): Promise<void> {
  const host = await openHost(name, log);
  const health = new Health();
  let serving = false;
  health.dependsOn('serving', () => serving);
  const ops = await startOpsServer(host.settings, health, host.metrics);

  const started: Running[] = [];
  for (const start of starts) {
    const running = await start(host);
    health.dependsOn(running.name, async () => (await running.health.readiness()).ready);
    started.unshift(running);
  }
  serving = true;
  const opsUrl = httpUrl(host.settings.internalHost, (ops.address() as AddressInfo).port);
  log.info({ service: name, ops_url: opsUrl }, 'Ready');
  report({ ready: true, opsUrl });
  releaseMemoryOnceIdle();

  await stopRequested;
  serving = false;
  setTimeout(() => fail(new Error('Work was still running at shutdown.'), log), DRAIN_TIMEOUT_MS);
  for (const running of started) await running.stop();
  host.bus.close();
  await Promise.all([host.broker.close(), host.tracing.flush()]);
  log.info({ service: name }, 'Stopped');
}

async function openHost(name: string, log: Log): Promise<Host> {
  loadEnvFile();
  const settings = readSettings(process.env);
  log.level = settings.logLevel;
  const broker = await Broker.connect(required(settings, 'natsUrl'), name, log).catch(
    (error: Error) => {
      throw new SetupError(`NATS cannot be reached (${error.message}). Check PLAYFIELD_NATS_URL.`);
    },
  );
  if (broker.nats.info) checkNats(broker.nats.info, log);
  const local: LocalServices = new Map();
  const bus = new Bus(broker, local);
  const tracing = await openTracing(settings);
  return { settings, log, broker, local, bus, tracing, metrics: new Metrics() };
}

function fail(error: unknown, log: Log): void {
  if (error instanceof SetupError) {
    log.fatal(error.message);
    report({ ready: false, problem: error.message }, () => process.exit(SETUP_ERROR_EXIT_CODE));
  } else {
    log.fatal({ err: error }, 'The process cannot go on');
    process.exit(1);
  }
}

function report(message: ProcessReport, then: () => void = () => undefined): void {
  if (process.send && process.connected) process.send(message, then);
  else then();
}
