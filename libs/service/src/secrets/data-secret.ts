import { SecretBox } from './secret-box';

type Query = (sql: string, values?: unknown[]) => Promise<{ sealed?: string }[]>;

/**
 * The secret that the auth service's data is encrypted under. It is the installation's own, unless
 * the data was restored from another installation: then it is that one's, kept sealed under ours.
 */
export class DataSecret {
  constructor(readonly value: string) {}

  static async read(query: Query, installationSecret: string): Promise<DataSecret> {
    const kept = await query(`SELECT WHERE to_regclass('inherited_secret') IS NOT NULL`);
    const [row] = kept.length > 0 ? await query('SELECT sealed FROM inherited_secret') : [];
    const box = new SecretBox(installationSecret);
    return new DataSecret(row?.sealed ? box.open(row.sealed) : installationSecret);
  }

  async keep(query: Query, installationSecret: string): Promise<void> {
    await query('CREATE TABLE IF NOT EXISTS inherited_secret (sealed text NOT NULL)');
    await query('DELETE FROM inherited_secret');
    await query('INSERT INTO inherited_secret VALUES ($1)', [
      new SecretBox(installationSecret).seal(this.value),
    ]);
  }
}
