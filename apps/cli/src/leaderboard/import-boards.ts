import { readFile } from 'node:fs/promises';
import { parse } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { MAX_PAGE_ENTRIES } from '@playfield/contracts';
import { openRedis } from '@playfield/database';
import { readScoreSheet, type SheetEntry, type SheetOptions } from '@playfield/formats';
import { type Client, type Input, PlayfieldError } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { connect, type ConnectionFlags } from '../connection/connection';
import { checkAlone, decodeIds, decodeName, hasEscapes } from './percent-escapes';
import { podiumBoards, podiumEntries } from './podium-redis';

/** Well under the gateway's limit for a body. */
const BATCH_BYTES = 400_000;
const MAX_ATTEMPTS = 30;

interface ImportFlags extends ConnectionFlags, SheetOptions {
  readonly game: string;
  readonly board?: string;
  readonly dryRun?: boolean;
  readonly percentDecode?: boolean;
}

type Batch = Input<'leaderboard.importEntries'>;

export function importBoards(source: string, flags: ImportFlags): Promise<void> {
  return /^rediss?:\/\//.test(source) ? fromPodium(source, flags) : fromCsv(source, flags);
}

async function fromCsv(path: string, flags: ImportFlags): Promise<void> {
  const bytes = await readFile(path).catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`${path} cannot be read (${code}).`);
  });
  await deliver(flags, flags.board ?? parse(path).name, 'native', readScoreSheet(bytes, flags));
}

/** A board that is refused does not stop the others, but the command fails in the end. */
async function fromPodium(url: string, flags: ImportFlags): Promise<void> {
  const redis = await openRedis(url, () => undefined).catch(() => {
    throw new SetupError("Podium's Redis cannot be reached. Check the address and password.");
  });
  try {
    const boards = await podiumBoards(redis, flags.board ?? '*');
    if (boards.length === 0) throw new SetupError('That Redis has no such boards.');
    for (const board of boards) {
      try {
        if (flags.percentDecode) checkAlone(board, boards);
        await deliverFromPodium(flags, board, await podiumEntries(redis, board));
      } catch (error) {
        if (error instanceof PlayfieldError && [401, 403].includes(error.status)) throw error;
        console.error(`${board} was not imported whole: ${(error as Error).message}`);
        process.exitCode = 1;
      }
    }
  } finally {
    redis.disconnect();
  }
}

function deliverFromPodium(
  flags: ImportFlags,
  board: string,
  entries: SheetEntry[],
): Promise<void> {
  if (flags.percentDecode) return deliver(flags, decodeName(board), 'podium', decodeIds(entries));
  const escaped = hasEscapes(board)
    ? board
    : entries.find(({ user_id }) => hasEscapes(user_id))?.user_id;
  if (escaped) {
    console.error(
      `${board} has names like "${escaped}", which Playfield would decode in a path. If they are from a Podium before v9, import with --percent-decode instead.`,
    );
  }
  return deliver(flags, board, 'podium', entries);
}

async function deliver(
  flags: ImportFlags,
  board: string,
  preset: Batch['preset'],
  all: SheetEntry[],
): Promise<void> {
  if (flags.dryRun) {
    for (const entry of all) console.log(JSON.stringify({ board, ...entry }));
    return;
  }
  const api = connect(flags);
  for (const entries of inBatches(all))
    await send(api, { game: flags.game, board, preset, entries });
  console.log(`Imported ${all.length} entries into ${board}.`);
}

/** Setting an entry twice does no harm, so a batch is simply sent again. */
async function send(api: Client, batch: Batch, attempt: number = 1): Promise<void> {
  try {
    await api.leaderboard.importEntries(batch);
  } catch (error) {
    const passing = error instanceof PlayfieldError && [429, 503, 504].includes(error.status);
    if (!passing || attempt === MAX_ATTEMPTS) throw error;
    await sleep(1_000);
    await send(api, batch, attempt + 1);
  }
}

function* inBatches(entries: SheetEntry[]): Generator<SheetEntry[]> {
  let batch: SheetEntry[] = [];
  let bytes = 0;
  for (const entry of entries) {
    batch.push(entry);
    bytes += Buffer.byteLength(JSON.stringify(entry));
    if (batch.length < MAX_PAGE_ENTRIES && bytes < BATCH_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
