import type { Suite } from '../bench';
import { percentile } from '../load/load';
import { type FilledSite, filledSite } from './filled-site';
import { type ListRequest, listRequests, READER } from './list-routes';
import { type Work, WorkCounter } from './work-counter';

const SIZES = [2_000, 20_000] as const;
const PAGES = { short: 2, long: 24 };
const WARM_UPS = 1;
const TIMINGS = 7;
/** A slow list is timed fewer times. */
const MS_PER_LIST = 1_500;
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
  const sites = [await bench.platform('compact'), await bench.platform('compact')] as const;
  const [requests, small, large] = await Promise.all([
    listRequests(),
    filledSite(sites[0], SIZES[0]),
    filledSite(sites[1], SIZES[1]),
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
    const long = short.rows === rows ? short : await counter.count(() => read(PAGES.long));
    if (growsWithRows(short, long)) perRow.push(name);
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
  const deadline = performance.now() + MS_PER_LIST;
  for (let round = -WARM_UPS; round < TIMINGS; round++) {
    if (round > 0 && performance.now() > deadline) break;
    for (const side of [1, 0] as const) {
      const start = performance.now();
      rows = await readers[side](PAGES.long);
      if (rows === 0) throw new Error('the seeds leave it empty');
      if (round >= 0) times[side]?.push(performance.now() - start);
    }
  }
  const [first = NaN, second = NaN] = times.map((all) => percentile(all, 0.5));
  return { name: request.name, read: readers[0], rows, small: first, large: second };
}

/** Reads as the first caller whom the route lets in. */
async function readerOf(
  { address, sizedBy }: ListRequest,
  { site, reader, tokens }: FilledSite,
): Promise<Reader> {
  const url = site.url + address.replaceAll(READER, reader.id);
  let refusal = '';
  for (const token of [...tokens, undefined]) {
    const read: Reader = async (size) => {
      const headers = token ? { authorization: `Bearer ${token}` } : undefined;
      const answer = await fetch(sizedBy ? `${url}&${sizedBy}=${size}` : url, { headers });
      const text = await answer.text();
      if (!answer.ok) throw new Error(`${answer.status} ${text.slice(0, 100)}`);
      return text.startsWith('<') ? (text.match(/[?;](id|by)=/g)?.length ?? 0) : rowsIn(text);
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

/** A list without a page size is held against no work at all. */
function growsWithRows(short: Work, long: Work): boolean {
  const base = short === long ? { rows: 0, statements: 0, calls: 0 } : short;
  const more = long.rows - base.rows;
  // The hub skips the look-ups of relations that no row has, so a longer page can take a few more.
  const grows = (kind: keyof Work): boolean =>
    long[kind] - base[kind] >= Math.max(0.75 * more, base[kind] / 2);
  return more >= 20 && (grows('statements') || grows('calls'));
}

function printAll(title: string, lines: string[]): void {
  console.log(`\n${title}:${lines.map((line) => `\n- ${line}`).join('') || ' none'}`);
}
