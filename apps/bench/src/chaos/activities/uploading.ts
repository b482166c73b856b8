import { createHash } from 'node:crypto';
import { sqlAs } from '@playfield/testing';
import { type Activity, differences, type Scene } from '../activity';
import { insist } from '../clients';

/** Each turn uploads a file of up to 100 KB. */
export function uploading({ site, admin, random }: Scene): Promise<Activity> {
  const hashes = new Map<string, string>();
  const hashOf = (bytes: Buffer): string => createHash('sha256').update(bytes).digest('hex');

  return Promise.resolve({
    async step(turn) {
      const bytes = Buffer.alloc(100 + random(100_000), `File ${turn}. `);
      const file = new File([bytes], `${turn}.txt`);
      hashes.set((await insist(() => admin.assets.upload({ file }))).id, hashOf(bytes));
    },
    async check() {
      const wrong: string[] = [];
      for (const [id, hash] of hashes) {
        const bytes = await admin.assets.download({ id }).then(
          async (answer) => Buffer.from(await answer.arrayBuffer()),
          () => Buffer.alloc(0),
        );
        if (hashOf(bytes) !== hash) wrong.push(id);
      }
      return differences('Files that are missing or changed', wrong, []);
    },
    plant: () => sqlAs(site, 'assets', 'DELETE FROM assets WHERE id = $1', [[...hashes.keys()][0]]),
  });
}
