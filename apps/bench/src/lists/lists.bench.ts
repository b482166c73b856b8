import type { Suite } from '../bench';
import { type FilledSite, filledSite } from './filled-site';
import { type ListRequest, listRequests, READER } from './list-routes';
import { type Work, WorkCounter } from './work-counter';

const SIZES = [5_000, 50_000] as const;
const PAGES = { short: 2, long: 24 };
const WARM_UPS = 2;
const TIMINGS = 9;
const AIM = 2;

/** Sends a request, and tells how many rows came back. */
type Reader = (size: number) => Promise<number>;

interface Timing {
  readonly name: string;
  readonly read: Reader;
  readonly rows: number;
  readonly small: number;
  readonly large: number;
}

/** Every list of every API on two platforms, one with ten times the rows of the other. */
export const listsSuite: Suite = async (bench) => {
  const [requests, small, large] = await Promise.all([
    listRequests(),
    filledSite(bench, SIZES[0]),
    filledSite(bench, SIZES[1]),
  ]);
  const timings: Timing[] = [];
  const uncovered: string[] = [];
  for (const request of requests) {
    if (bench.options.only && !bench.options.only.test(request.name)) continue;
    await time(request, small, large).then(
      (timing) => timings.push(timing),
      (error: Error) => uncovered.push(`${request.name}: ${error.message}`),
    );
  }

  const counter = await WorkCounter.start(small.site);
  bench.afterwards(() => counter.stop());
  const perRow: string[] = [];
  console.log(`\nMedian ms, and statements / calls for ${PAGES.short} and ${PAGES.long} rows\n`);
  console.log(
    `| List | Rows | ${SIZES.join(' | ')} | Ratio | Short | Long |\n${'| --- '.repeat(7)}|`,
  );
  for (const { name, read, rows, small, large } of timings) {
    const short = await counter.count(() => read(PAGES.short));
    const long = await counter.count(() => read(PAGES.long));
    if (growsWithRows(short, long, await read(PAGES.short), rows)) perRow.push(name);
    const figures = [small, large, large / small].map((figure) => figure.toFixed(2));
    const work = [short, long].map(({ statements, calls }) => `${statements} / ${calls}`);
    console.log(`| ${[name, rows, ...figures, ...work].join(' | ')} |`);
  }

  const logs = timings.reduce((sum, { small, large }) => sum + Math.log(large / small), 0);
  const mean = Math.exp(logs / timings.length).toFixed(2);
  console.log(`\n${timings.length} requests; the geometric mean of their ratios is ${mean}.`);
  const slow = timings.filter(({ small, large }) => large > AIM * small);
  printAll(
    `Over ${AIM} times as slow`,
    slow.map(({ name }) => name),
  );
  printAll('With a statement or a call for each row', perRow);
  printAll('Not covered', uncovered);
};

/** The two platforms take turns, so that whatever else slows the machine slows both. */
async function time(request: ListRequest, small: FilledSite, large: FilledSite): Promise<Timing> {
  const readers = [await readerOf(request, small), await readerOf(request, large)] as const;
  const times: number[][] = [[], []];
  let rows = 0;
  for (let round = -WARM_UPS; round < TIMINGS; round++) {
    for (const side of [1, 0] as const) {
      const start = performance.now();
      rows = await readers[side](PAGES.long);
      if (rows === 0) throw new Error('the seeds leave it empty');
      if (round >= 0) times[side]?.push(performance.now() - start);
    }
  }
  const [first = NaN, second = NaN] = times.map((all) => all.sort((a, b) => a - b)[TIMINGS >> 1]);
  return { name: request.name, read: readers[0], rows, small: first, large: second };
}

/** Reads as the first caller whom the route lets in. */
async function readerOf(
  { address, sizedBy }: ListRequest,
  { site, reader, tokens }: FilledSite,
): Promise<Reader> {
  const url = site.url + address.replaceAll(READER, reader.id);
  let refusal = '';
  for (const token of tokens) {
    const read: Reader = async (size) => {
      const headers = { authorization: `Bearer ${token}` };
      const answer = await fetch(sizedBy ? `${url}&${sizedBy}=${size}` : url, { headers });
      const text = await answer.text();
      if (!answer.ok) throw new Error(`${answer.status} ${text.slice(0, 100)}`);
      return text.startsWith('<') ? (text.match(/<(li|tr|article)\b/g)?.length ?? 0) : rowsIn(text);
    };
    const failure = await read(PAGES.long).then(
      () => undefined,
      (error: Error) => error.message,
    );
    if (!failure) return read;
    if (!refusal || /^40[13]/.test(refusal)) refusal = failure;
  }
  throw new Error(refusal);
}

function rowsIn(json: string): number {
  const answer = JSON.parse(json) as object;
  const lists = Array.isArray(answer) ? [answer] : Object.values(answer).filter(Array.isArray);
  return Math.max(0, ...lists.map(({ length }) => length));
}

/** A list without a page size is held against the rows that it has. */
function growsWithRows(short: Work, long: Work, shortRows: number, longRows: number): boolean {
  const isSized = shortRows < longRows;
  const more = isSized ? longRows - shortRows : longRows;
  return (['statements', 'calls'] as const).some(
    (kind) => more >= 20 && long[kind] - (isSized ? short[kind] : 0) >= 0.75 * more,
  );
}

function printAll(title: string, lines: string[]): void {
  console.log(`\n${title}:${lines.map((line) => `\n- ${line}`).join('') || ' none'}`);
}
