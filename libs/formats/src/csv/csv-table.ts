import { invalid } from '@playfield/contracts';
import { parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';

const SEPARATORS = [',', ';', '\t', '|'];
/** A title, notes or Excel's `sep=` line may stand above the header. */
const HEADER_SEARCH_LINES = 20;
/** What a spreadsheet would run as a formula, or that behind the quotes which keep it text. */
const FORMULA = /^'*[=+\-@\t\r]/;

export interface Column {
  /** What the header may call it, in any letter case and with any punctuation. */
  readonly names: readonly [string, ...string[]];
  readonly required?: boolean;
}

type Cell = string | number | { readonly verbatim: string };

export interface Row<Name extends string> {
  readonly line: number;
  readonly cells: Record<Name, string>;
}

/** Reads the named columns of a table as spreadsheets save it. Other columns are passed over. */
export function readCsv<Name extends string>(
  text: string,
  columns: Record<Name, Column>,
): Row<Name>[] {
  const wanted = Object.entries(columns) as [Name, Column][];
  const { separator, line, header } = findHeader(
    text,
    wanted.map(([, column]) => column),
  );
  const places = wanted.map(([name, column]) => [name, placeOf(column, header)] as const);
  const body = text
    .split(/(?<=\n|\r(?!\n))/)
    .slice(line)
    .join('');
  return records(body, separator, line).flatMap(({ record, info }) => {
    if (record.every((cell) => cell.trim() === '')) return [];
    if (record.map(plain).join() === header.join()) return [];
    if (record.slice(header.length).some(Boolean)) {
      throw invalid(
        `Line ${line + info.lines} has more cells than the header. Put quotes round a cell that holds "${separator}".`,
      );
    }
    const cells = places.map(([name, place]) => [name, unguard(record[place] ?? '')]);
    return [{ line: line + info.lines, cells: Object.fromEntries(cells) as Record<Name, string> }];
  });
}

/** With a byte-order mark, for Excel, and with text that looks like a formula kept as text. */
export function writeCsv(rows: readonly (readonly Cell[])[]): string {
  return stringify(
    rows.map((row) => row.map(guard)),
    { bom: true, quoted_match: /^\s|\s$/ },
  );
}

function findHeader(
  text: string,
  columns: Column[],
): { separator: string; line: number; header: string[] } {
  const required = columns.filter((column) => column.required);
  for (const [index, line] of text.split(/\r\n|\r|\n/, HEADER_SEARCH_LINES).entries()) {
    for (const separator of SEPARATORS) {
      const header = line.split(separator).map(plain);
      if (required.every((column) => placeOf(column, header) >= 0)) {
        return { separator, line: index + 1, header };
      }
    }
  }
  const names = required.map(({ names: [name] }) => name).join(' and ');
  throw invalid(`The file has no header row with the columns ${names}.`);
}

function placeOf({ names }: Column, header: string[]): number {
  const name = names.map(plain).find((candidate) => header.includes(candidate));
  if (name === undefined) return -1;
  if (header.indexOf(name) === header.lastIndexOf(name)) return header.indexOf(name);
  throw invalid(`The header has the column ${name} twice. Remove one of them.`);
}

function records(
  body: string,
  delimiter: string,
  linesBefore: number,
): { record: string[]; info: { lines: number } }[] {
  try {
    return parse(body, {
      delimiter,
      record_delimiter: ['\r\n', '\n', '\r'],
      info: true,
      trim: true,
      relax_column_count: true,
      relax_quotes: true,
    }) as unknown as ReturnType<typeof records>;
  } catch (error) {
    const { lines = 0 } = error as { lines?: number };
    throw invalid(`A quote is not closed, at or before line ${linesBefore + lines}.`);
  }
}

function plain(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

function guard(cell: Cell): string | number {
  if (typeof cell === 'object') return cell.verbatim;
  return typeof cell === 'string' && FORMULA.test(cell) ? `'${cell}` : cell;
}

/** Undoes the two ways of keeping a cell as text: `'=1` and `="007"`. */
function unguard(cell: string): string {
  if (cell.startsWith("'") && FORMULA.test(cell)) return cell.slice(1);
  return /^="(.*)"$/.exec(cell)?.[1] ?? cell;
}
