import { randomUUID } from 'node:crypto';
import { newGame, newUser } from '@playfield/testing';
import type { Suite } from '../bench';
import { percentile } from '../load/load';

const SIZES = [10_000, 100_000] as const;
const WARM_UP = 5_000;

interface Timing {
  readonly import: number;
  readonly export: number;
}

/** What a world ten times as large costs to import and to export. */
export const worldsSuite: Suite = async (bench) => {
  const site = await bench.platform('separate');
  const author = await newUser(site);
  const { slug: game } = await newGame(author);

  async function roundTrip(instances: number, body: string): Promise<Timing> {
    const { id } = await author.api.game.createWorld({ game, name: `${instances} instances` });
    const url = `${site.url}/v1/worlds/${id}/entitysystem`;
    const headers = { authorization: `Bearer ${author.token}` };
    const imported = await timed(url, { method: 'POST', headers, body });
    const exported = await timed(url, { headers });
    const world = JSON.parse(exported.text) as Record<
      `${'entity' | 'relationship'}_instances`,
      unknown[]
    >;
    const count = world.entity_instances.length + world.relationship_instances.length;
    if (count !== instances) throw new Error(`${count} of ${instances} instances came back.`);
    return { import: imported.seconds, export: exported.seconds };
  }

  await roundTrip(WARM_UP, documentOf(WARM_UP));
  const runs = SIZES.map((size) => ({ size, body: documentOf(size), timings: [] as Timing[] }));
  for (let round = 0; round < bench.options.rounds; round++)
    for (const { size, body, timings } of runs) timings.push(await roundTrip(size, body));

  const columns = runs.map(
    ({ size, body }) => `${size.toLocaleString('en')} (${(body.length / 1e6).toFixed(1)} MB)`,
  );
  console.log(`\n| Seconds | ${columns.join(' | ')} | Cost ratio |\n| --- | --- | --- | --- |`);
  const rows: Record<string, (timing: Timing) => number> = {
    Import: (timing) => timing.import,
    Export: (timing) => timing.export,
    Both: (timing) => timing.import + timing.export,
  };
  for (const [name, secondsOf] of Object.entries(rows)) {
    const [small = NaN, large = NaN] = runs.map(({ timings }) =>
      percentile(timings.map(secondsOf), 0.5),
    );
    console.log(
      `| ${name} | ${small.toFixed(2)} | ${large.toFixed(2)} | ${(large / small).toFixed(1)} |`,
    );
  }
};

async function timed(
  url: string,
  request: RequestInit,
): Promise<{ seconds: number; text: string }> {
  const startedAt = performance.now();
  const answer = await fetch(url, request);
  const text = await answer.text();
  if (!answer.ok) throw new Error(`${url} answered ${answer.status}: ${text}`);
  return { seconds: (performance.now() - startedAt) / 1_000, text };
}

/** Four fifths are entities, which override two of their three attributes. The rest relate them. */
function documentOf(instances: number): string {
  const [unit, follows] = [randomUUID(), randomUUID()];
  const entities = Array.from({ length: instances * 0.8 }, () => randomUUID());
  return JSON.stringify({
    entity_types: [
      {
        entity_type_uuid: unit,
        name: 'Unit',
        attributes: [
          { name: 'name', datatype: 'STRING', value: '' },
          { name: 'gold', datatype: 'BIG_INT', value: '0', features: { SYNC_SERVER: true } },
          { name: 'speed', datatype: 'FLOAT', value: '1.5' },
        ],
      },
    ],
    relationship_types: [
      {
        relationship_type_uuid: follows,
        name: 'follows',
        start_node_entity_type_uuid: unit,
        end_node_entity_type_uuid: unit,
        attributes: [],
      },
    ],
    entity_instances: entities.map((uuid, n) => ({
      entity_instance_uuid: uuid,
      entity_type_uuid: unit,
      attributes: [
        { name: 'name', datatype: 'STRING', value: `Unit ${n}` },
        { name: 'gold', datatype: 'BIG_INT', value: String(2n ** 60n + BigInt(n)) },
      ],
    })),
    relationship_instances: Array.from({ length: instances - entities.length }, (_, n) => ({
      relationship_instance_uuid: randomUUID(),
      relationship_type_uuid: follows,
      start_node_entity_instance_uuid: entities[n],
      end_node_entity_instance_uuid: entities[n + 1],
      attributes: [],
    })),
  });
}
