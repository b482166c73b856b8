import { type DynamicModule, Module, type Provider, type ValueProvider } from '@nestjs/common';
import { DiscoveryModule } from '@nestjs/core';
import { TypeOrmModule } from '@nestjs/typeorm';
import type { ServiceName } from '@playfield/contracts';
import { dataSourceOptions, isStoreOutage, openDataSource, type Schema } from '@playfield/database';
import {
  Broker,
  EVENT_MIGRATIONS,
  EventStream,
  Inbox,
  Outbox,
  OutboxRelay,
  Tracer,
} from '@playfield/messaging';
import { DataSource, type DataSourceOptions } from 'typeorm';
import { Audit } from '../audit/audit';
import { Backlog } from '../observability/backlog';
import { Log } from '../observability/log';
import { PrivacyController } from '../privacy/privacy.controller';
import { required } from '../settings/read-settings';
import { Settings } from '../settings/settings';
import { SetupError } from '../setup-error';
import { BackgroundWork } from './background-work';
import { DutiesController } from './duties.controller';
import { SERVICE_NAME } from './runtime.module';
import { checkPostgres } from './store-checks';

/** The class of Postgres's codes for a refused sign-in. */
const REFUSED = /^28/;

const SCHEMA = Symbol('SCHEMA');

const eventProviders: Provider[] = [
  {
    provide: EventStream,
    inject: [Broker],
    useFactory: (broker: Broker) => new EventStream(broker),
  },
  {
    provide: Inbox,
    inject: [DataSource, Tracer],
    useFactory: (db: DataSource, tracer: Tracer) => new Inbox(db, tracer),
  },
  {
    provide: OutboxRelay,
    inject: [DataSource, EventStream, Log],
    useFactory: (db: DataSource, stream: EventStream, log: Log) => new OutboxRelay(db, stream, log),
  },
  {
    provide: Outbox,
    inject: [OutboxRelay],
    useFactory: (relay: OutboxRelay) => new Outbox(() => relay.wake()),
  },
];

/** Gives a service its migrated schema, its repositories, its outbox and its inbox. */
@Module({})
export class PersistenceModule {
  static for({ entities, migrations }: Schema): DynamicModule {
    const schema = { entities, migrations: [...EVENT_MIGRATIONS, ...migrations] };
    return {
      module: PersistenceModule,
      global: true,
      imports: [
        DiscoveryModule,
        TypeOrmModule.forRootAsync({
          inject: [SERVICE_NAME, Settings, Log],
          useFactory: (service: ServiceName, settings: Settings, log: Log) => ({
            ...dataSourceOptions(
              required(settings, `${service}DatabaseUrl`),
              settings.databasePoolSize,
              schema,
            ),
            toRetry: () => false,
            log,
          }),
          dataSourceFactory: (options) => open(options as DataSourceOptions & { log: Log }),
        }),
        TypeOrmModule.forFeature([...entities]),
      ],
      controllers: [DutiesController, PrivacyController],
      providers: [
        ...eventProviders,
        Audit,
        BackgroundWork,
        Backlog,
        { provide: SCHEMA, useValue: schema },
      ],
      exports: [TypeOrmModule, Audit, EventStream, Inbox, Outbox],
    };
  }
}

/** The schema that a service's root module gave to `PersistenceModule`. */
export function schemaOf(root: new () => object): Schema {
  const imports = Reflect.getMetadata('imports', root) as DynamicModule[];
  const providers = imports.flatMap((imported) => imported.providers ?? []) as ValueProvider[];
  return providers.find(({ provide }) => provide === SCHEMA)?.useValue as Schema;
}

async function open({ log, ...options }: DataSourceOptions & { log: Log }): Promise<DataSource> {
  try {
    return await openDataSource(options, (db) => checkPostgres(db, log));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    if (!isStoreOutage(error) && !REFUSED.test(code)) throw error;
    throw new SetupError(
      `Postgres cannot be used (${message || code}). Check it, and the service's database URL.`,
    );
  }
}
