import type { Broker, Bus, LocalServices } from '@playfield/messaging';
import type { Health } from '../observability/health';
import type { Log } from '../observability/log';
import type { Metrics } from '../observability/metrics';
import type { Tracing } from '../observability/tracing';
import type { Settings } from '../settings/settings';

/** What a process gives the one service, or the several, that it runs. */
export interface Host {
  readonly settings: Settings;
  readonly log: Log;
  readonly metrics: Metrics;
  readonly tracing: Tracing;
  readonly broker: Broker;
  readonly bus: Bus;
  readonly local: LocalServices;
}

export interface Running {
  readonly name: string;
  readonly health: Health;
  /** Finishes the work in hand, and takes no more. */
  stop(): Promise<void>;
}

export type Start = (host: Host) => Promise<Running>;

/** What a process tells the launcher, if one started it. */
export type ProcessReport =
  | { readonly ready: true; readonly opsUrl: string }
  | { readonly ready: false; readonly problem: string };
