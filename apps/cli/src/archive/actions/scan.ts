import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { factsOf, lineOf, type Release } from '@playfield/formats';
import type { Command } from 'commander';
import { runBatch } from '../batch';
import { writeWhole } from '../disk';
import type { BatchFlags, RepositoryFlags } from '../flags';
import { JsonArray, printable, row } from '../printing';
import { openRepository } from '../repository/open';
import { findFiles, type OverrideFlags, overridesFinder, submissionAt } from '../submissions';
import { withInspector } from '../with-inspector';

interface ScanFlags extends RepositoryFlags, BatchFlags, OverrideFlags {
  readonly json?: boolean;
  readonly images?: string;
}

export async function scan(paths: string[], flags: ScanFlags, command: Command): Promise<void> {
  // It needs no platform, and so asks none that it was not told of.
  const compares = flags.contentPath !== undefined || command.getOptionValueSource('url') === 'cli';
  const repository = compares ? await openRepository(flags, 'reads') : undefined;
  const overridesOf = overridesFinder(flags);
  const json = flags.json ? new JsonArray() : undefined;
  const items = await findFiles(paths);

  await withInspector(async (inspector) => {
    async function look(path: string): Promise<[string, Omit<Release, 'hash'>]> {
      const submission = await submissionAt(path);
      const known = await repository?.find(submission.sha1);
      if (known) return ['known', known];
      const overrides = await overridesOf(submission.folder);
      return inspector.inspect({ ...submission, overrides }, async (inspected) => {
        for (const { name, location } of flags.images ? inspected.images : [])
          await writeWhole(join(flags.images ?? '', name), (partial) =>
            copyFile(location, partial),
          );
        return ['new', inspected];
      });
    }

    await runBatch({
      items,
      concurrency: flags.concurrency,
      nameOf: (path) => path,
      async work(path, say, index) {
        const [status, found] = await look(path).catch((error: unknown) => {
          json?.add(undefined, index);
          throw error;
        });
        if (json) json.add(found.record, index);
        else say(describeFinding(status, path, found));
        return status;
      },
    });
  });
  json?.end();
}

/** A line for the file, and one below it for each thing that is wrong with it. */
export function describeFinding(
  status: string,
  path: string,
  { type, record }: Omit<Release, 'hash'>,
): string {
  const { game, name } = factsOf(type, record);
  const notes = [record['reason'], record['problems']].flat().flatMap((note) => lineOf(note) ?? []);
  const line = row([status, 7], [type, 9], [game, 22], [name, 28], path);
  return [line, ...notes.map((note) => `         ${printable(note)}`)].join('\n');
}
