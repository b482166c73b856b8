import { SERVICES } from '@playfield/contracts';
import { provisionSchemas, type SchemaOwner, urlOfOwner } from '@playfield/database';
import {
  deriveKey,
  type Environment,
  type Settings,
  SetupError,
  variableOf,
} from '@playfield/service';
import { startNats } from './nats';
import { startPostgres } from './postgres';
import { startRedis } from './redis';
import type { StoreContext } from './store';

/** Starts the stores that have no URL, and gives the variables that lead to all of them. */
export async function openStores(
  settings: Settings,
  secret: string,
  context: StoreContext,
): Promise<Environment> {
  const opening = [
    openDatabases(settings, secret, context),
    settings.natsUrl ? {} : startNats(context).then((url) => ({ [variableOf('natsUrl')]: url })),
    settings.redisUrl ? {} : startRedis(context).then((url) => ({ [variableOf('redisUrl')]: url })),
  ].map((variables) => Promise.resolve(variables));
  // If one fails, the others are still awaited, so that nothing is left half done behind us.
  await Promise.allSettled(opening);
  return Object.assign({}, ...(await Promise.all(opening))) as Environment;
}

/** The URLs of the services that have none of their own, as roles on the shared server. */
export function databaseVariables(settings: Settings, secret: string): Environment {
  const { databaseUrl } = settings;
  if (!databaseUrl) return {};
  return Object.fromEntries(
    sharers(settings, secret).map((owner) => [
      variableOf(`${owner.schema}DatabaseUrl`),
      urlOfOwner(databaseUrl, owner),
    ]),
  );
}

/** Makes the roles and schemas that `databaseVariables` names. It is safe to repeat. */
export async function provisionDatabases(settings: Settings, secret: string): Promise<void> {
  const owners = sharers(settings, secret);
  if (owners.length === 0 || !settings.databaseUrl) return;
  await provisionSchemas(settings.databaseUrl, owners).catch(
    ({ message, code }: NodeJS.ErrnoException) => {
      throw new SetupError(
        `Postgres cannot be set up (${message || code}). PLAYFIELD_DATABASE_URL must name a role that may create roles and schemas.`,
      );
    },
  );
}

export function internalTokenOf({ internalToken }: Settings, secret: string): string {
  return internalToken ?? deriveKey(secret, 'internal').toString('hex');
}

async function openDatabases(
  settings: Settings,
  secret: string,
  context: StoreContext,
): Promise<Environment> {
  if (sharers(settings, secret).length === 0) return {};
  const databaseUrl = settings.databaseUrl ?? (await startPostgres(context));
  const withServer = { ...settings, databaseUrl };
  await provisionDatabases(withServer, secret);
  return { [variableOf('databaseUrl')]: databaseUrl, ...databaseVariables(withServer, secret) };
}

function sharers(
  settings: Settings,
  secret: string,
): (SchemaOwner & { schema: (typeof SERVICES)[number] })[] {
  return SERVICES.filter((service) => !settings[`${service}DatabaseUrl`]).map((schema) => ({
    schema,
    password: deriveKey(secret, `postgres:${schema}`).toString('hex'),
  }));
}
