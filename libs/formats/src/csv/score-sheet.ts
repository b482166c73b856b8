import { DomainError, entryMetadata, type EntryMetadata, MAX_SCORE } from '@playfield/contracts';
import { DateTime } from 'luxon';
import { readCsv, type Row, writeCsv } from './csv-table';
import { decodeText } from './decode-text';
import { type DecimalMark, readNumbers } from './numbers';

const COLUMNS = {
  user_id: {
    names: [
      'user_id',
      'publicID',
      'player_id',
      'member_id',
      'user',
      'player',
      'member',
      'username',
      'id',
      'name',
    ],
    required: true,
  },
  score: { names: ['score', 'points', 'high_score'], required: true },
  metadata: { names: ['metadata'] },
  expires_at: { names: ['expires_at'] },
} as const;

export interface SheetEntry {
  readonly user_id: string;
  readonly score: number;
  readonly metadata?: EntryMetadata;
  readonly expires_at?: string;
}

export interface SheetOptions {
  readonly encoding?: string;
  readonly decimal?: DecimalMark;
}

/** Reads a board from CSV, all of it or nothing. */
export function readScoreSheet(bytes: Buffer, options: SheetOptions = {}): SheetEntry[] {
  const rows = readCsv(decodeText(bytes, options.encoding), COLUMNS);
  const texts = rows.map(({ line, cells }) => ({ line, text: cells.score }));
  const scores = readNumbers(texts, options.decimal);
  refuseTotal(rows.at(-1));
  const lines = new Map<string, number>();
  return rows.map((row, index) => {
    const { user_id } = row.cells;
    const score = scores[index] ?? NaN;
    if (!user_id || user_id.length > 255)
      throw invalid(row, 'user_id must have 1 to 255 characters');
    if (lines.has(user_id)) throw invalid(row, `"${user_id}" is on line ${lines.get(user_id)} too`);
    if (/^\d[.,]\d+E\+\d+$/.test(user_id)) {
      throw invalid(
        row,
        `a spreadsheet has rounded the id to ${user_id}. Format the column as text`,
      );
    }
    if (!(Math.abs(score) <= MAX_SCORE)) throw invalid(row, `the score is beyond ±${MAX_SCORE}`);
    lines.set(user_id, row.line);
    return { user_id, score, metadata: metadataOf(row), expires_at: expiryOf(row) };
  });
}

/** Takes the entries in the order of their ranks. */
export function writeScoreSheet(entries: readonly SheetEntry[]): string {
  const rows = entries.map(({ user_id, score, metadata, expires_at }, index) => [
    index + 1,
    user_id,
    // A reader could take 1.234 for a thousand and more, but not 1.2340.
    /\.\d{3}$/.test(String(score)) ? { verbatim: `${score}0` } : score,
    metadata ? JSON.stringify(metadata) : '',
    expires_at ?? '',
  ]);
  return writeCsv([['rank', ...Object.keys(COLUMNS)], ...rows]);
}

function refuseTotal(last: Row<'user_id'> | undefined): void {
  if (last && /^(grand )?(total|sum):?$/i.test(last.cells.user_id)) {
    throw invalid(last, 'this looks like a total. Remove it or, if it is a player, move it up');
  }
}

function metadataOf(row: Row<'metadata'>): EntryMetadata | undefined {
  try {
    return row.cells.metadata ? entryMetadata.parse(JSON.parse(row.cells.metadata)) : undefined;
  } catch {
    throw invalid(row, 'metadata must be a JSON object of at most 512 bytes');
  }
}

function expiryOf(row: Row<'expires_at'>): string | undefined {
  const text = row.cells.expires_at;
  if (!text) return undefined;
  const iso = text.replaceAll('/', '-').replace(' ', 'T');
  const time = DateTime.fromISO(iso, { zone: 'utc' });
  if (time.isValid && /^\d{4}-\d\d-\d\d/.test(iso)) return time.toISO();
  throw invalid(row, `write "${text}" with the year first, as in 2030-01-31 12:00`);
}

function invalid({ line }: { line: number }, problem: string): DomainError {
  return new DomainError('INVALID_INPUT', `Line ${line}: ${problem}.`);
}
