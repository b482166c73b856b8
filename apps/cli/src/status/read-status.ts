import { resolve } from 'node:path';
import {
  checkReadiness,
  countWaitingEvents,
  dutyOf,
  type EventBacklog,
  type Readiness,
  type ServiceName,
  SERVICES,
  systemCaller,
} from '@playfield/contracts';
import { DataFolder, overNats } from '@playfield/launcher';
import { Bus } from '@playfield/messaging';
import { type Environment, readSettings, SetupError } from '@playfield/service';

const STORES = ['postgres', 'redis', 'storage'];
const GATEWAY_TIMEOUT_MS = 3_000;

export interface PartStatus {
  readonly name: string;
  /** A store is `unknown` while no service that uses it answers. */
  readonly state: 'up' | 'degraded' | 'down' | 'unknown';
  /** For a service, the stores that it cannot reach; for a store, those services. */
  readonly failing?: string[];
  readonly events?: EventBacklog;
}

interface Answer {
  readonly name: string;
  readonly readiness?: Readiness;
  readonly events?: EventBacklog;
}

/** Asks one replica of each service. A store is judged by the services that use it. */
export async function readStatus(env: Environment): Promise<PartStatus[]> {
  const settings = readSettings(env);
  const running = DataFolder.connectionIfRunning(settings.data);
  const natsUrl = running?.natsUrl ?? settings.natsUrl;
  if (!natsUrl) {
    throw new SetupError(
      `Playfield is not running in ${resolve(settings.data)}. Give its --data folder, or set PLAYFIELD_NATS_URL.`,
    );
  }
  const gatewayUrl = running?.gatewayUrl ?? env['PLAYFIELD_URL'] ?? settings.publicUrl;
  const [gateway, services] = await Promise.all([
    gatewayUrl ? askGateway(gatewayUrl) : undefined,
    overNats(natsUrl, (broker) => {
      const bus = new Bus(broker);
      return Promise.all(SERVICES.map((service) => askService(bus, service)));
    }).catch(() => undefined),
  ]);
  return [
    ...(gateway ? [ofProcess(gateway)] : []),
    ...(services?.map(ofProcess) ?? SERVICES.map((name) => ({ name, state: 'unknown' as const }))),
    { name: 'nats', state: services ? 'up' : 'down' },
    ...STORES.map((store) => ofStore(store, services ?? [])),
  ];
}

async function askGateway(url: string): Promise<Answer> {
  const signal = AbortSignal.timeout(GATEWAY_TIMEOUT_MS);
  const readiness = await fetch(new URL('/readyz', url), { signal })
    .then((response) => response.json() as Promise<Readiness>)
    .catch(() => undefined);
  return { name: 'gateway', readiness: readiness?.checks && readiness };
}

async function askService(bus: Bus, name: ServiceName): Promise<Answer> {
  const [readiness, events] = await Promise.all([
    bus.call(dutyOf(name, checkReadiness), {}, systemCaller()).catch(() => undefined),
    bus.call(dutyOf(name, countWaitingEvents), {}, systemCaller()).catch(() => undefined),
  ]);
  return { name, readiness, events };
}

function ofProcess({ name, readiness, events }: Answer): PartStatus {
  if (!readiness) return { name, state: 'down' };
  const failing = Object.keys(readiness.checks).filter((check) => !readiness.checks[check]);
  return { name, state: readiness.ready ? 'up' : 'degraded', failing, events };
}

function ofStore(name: string, services: Answer[]): PartStatus {
  const users = services.filter(({ readiness }) => name in (readiness?.checks ?? {}));
  const failing = users
    .filter(({ readiness }) => !readiness?.checks[name])
    .map((user) => user.name);
  if (users.length === 0) return { name, state: 'unknown' };
  if (failing.length === users.length) return { name, state: 'down' };
  return { name, state: failing.length > 0 ? 'degraded' : 'up', failing };
}
