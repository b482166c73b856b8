import { SERVICES } from '@playfield/contracts';
import { provisionSchemas } from '@playfield/database';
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

async function openDatabases(
  settings: Settings,
  secret: string,
  context: StoreContext,
): Promise<Environment> {
  const owners = SERVICES.filter((service) => !settings[`${service}DatabaseUrl`]).map((schema) => ({
    schema,
    password: deriveKey(secret, `postgres:${schema}`).toString('hex'),
  }));
  if (owners.length === 0) return {};

  const adminUrl = settings.databaseUrl ?? (await startPostgres(context));
  const urls = await provisionSchemas(adminUrl, owners).catch(
    ({ message, code }: NodeJS.ErrnoException) => {
      throw new SetupError(
        `Postgres cannot be set up (${message || code}). PLAYFIELD_DATABASE_URL must name a role that may create roles and schemas.`,
      );
    },
  );
  const ownUrls = owners.map(
    ({ schema }) => [variableOf(`${schema}DatabaseUrl`), urls.get(schema)] as const,
  );
  return { [variableOf('databaseUrl')]: adminUrl, ...Object.fromEntries(ownUrls) };
}
