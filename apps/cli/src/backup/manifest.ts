import { scryptSync } from 'node:crypto';
import { SERVICES } from '@playfield/contracts';
import { SecretBox } from '@playfield/service';
import { z } from 'zod';

export const PASSPHRASE_VARIABLE = 'PLAYFIELD_BACKUP_PASSPHRASE';
export const MANIFEST_FILE = 'backup.json';
/** In the format of `sha256sum`, so that a backup can be checked without Playfield. */
export const CHECKSUMS_FILE = 'SHA256SUMS';
export const ASSETS_FOLDER = 'assets';
export const FORMAT = 1;

const name = z.string().regex(/^\w+$/);

const schemaDump = z.object({
  migrations: z.array(name),
  tables: z.array(z.object({ name, columns: z.array(name), rows: z.int() })),
  sequences: z.array(z.object({ name, value: z.string() })),
});
export type SchemaDump = z.output<typeof schemaDump>;

export const manifestSchema = z.object({
  format: z.literal(FORMAT),
  created_at: z.string(),
  /** What the keys are encrypted under. With a `salt`, it is itself sealed under a passphrase. */
  secret: z.object({ value: z.string(), salt: z.string().optional() }),
  schemas: z.record(z.enum(SERVICES), schemaDump),
});
export type Manifest = z.output<typeof manifestSchema>;

/** A table's rows, in the text format of COPY, which every version of Postgres reads. */
export function tableFile(service: string, table: string): string {
  return `postgres/${service}/${table}.gz`;
}

export function passphraseBox(passphrase: string, salt: string): SecretBox {
  const cost = { N: 2 ** 16, maxmem: 2 ** 27 };
  return new SecretBox(scryptSync(passphrase, salt, 32, cost).toString('hex'));
}
