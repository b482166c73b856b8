import { writeFile } from 'node:fs/promises';
import { writeScoreSheet } from '@playfield/formats';
import { type Output, paginate } from '@playfield/sdk';
import { SetupError } from '@playfield/service';
import { connect, type ConnectionFlags } from '../connection/connection';

interface ExportFlags extends ConnectionFlags {
  readonly game: string;
  readonly window?: string;
  readonly output?: string;
}

type Entry = Output<'leaderboard.exportEntries'>['items'][number];

export async function exportBoard(board: string, flags: ExportFlags): Promise<void> {
  const { game, window: window_key, output } = flags;
  const api = connect(flags).leaderboard;
  const rules = await api.getBoard({ game, board });
  const entries: Entry[] = [];
  for await (const entry of paginate(api.exportEntries, { game, board, window_key }))
    entries.push(entry);

  // They come by id, and sorting is stable, which settles ties that go by id.
  const sign = rules.sort_order === 'desc' ? -1 : 1;
  if (sign < 0) entries.reverse();
  const closed = (window_key ?? rules.window_key ?? 'range') !== rules.window_key;
  entries.sort((a, b) =>
    closed
      ? a.sequence - b.sequence
      : sign * (a.score - b.score) || (rules.ties === 'earlier' ? a.sequence - b.sequence : 0),
  );

  const csv = writeScoreSheet(
    entries.map(({ user_id, score, metadata, expires_at }) => ({
      user_id,
      score,
      metadata: metadata ?? undefined,
      expires_at: expires_at ?? undefined,
    })),
  );
  if (!output) return void process.stdout.write(csv);
  await writeFile(output, csv).catch(({ code }: NodeJS.ErrnoException) => {
    throw new SetupError(`${output} cannot be written (${code}).`);
  });
  console.log(`Exported ${entries.length} entries to ${output}.`);
}
