import { type DynamicModule, Module, type Provider } from '@nestjs/common';
import { Broker, Bus, Signals, Tracer } from '@playfield/messaging';
import { Clock } from '../clock';
import { Health } from '../observability/health';
import { Log } from '../observability/log';
import { Metrics } from '../observability/metrics';
import { Settings } from '../settings/settings';
import type { Host } from './host';

/** Injects the name that a service runs under. */
export const SERVICE_NAME = Symbol('SERVICE_NAME');

/** Makes what the process offers injectable anywhere in a service or the gateway. */
@Module({})
export class RuntimeModule {
  static around(root: new () => object, name: string, host: Host): DynamicModule {
    const log = host.log.child({ service: name });
    const health = new Health();
    health.dependsOn('nats', () => host.broker.connected);
    const providers: Provider[] = [
      Clock,
      { provide: SERVICE_NAME, useValue: name },
      { provide: Settings, useValue: host.settings },
      { provide: Log, useValue: log },
      { provide: Health, useValue: health },
      { provide: Metrics, useValue: host.metrics },
      { provide: Tracer, useValue: host.tracing.of(name) },
      { provide: Broker, useValue: host.broker },
      { provide: Bus, useValue: host.bus },
      { provide: Signals, useValue: new Signals(host.broker, log) },
    ];
    return { module: RuntimeModule, global: true, imports: [root], providers, exports: providers };
  }
}
