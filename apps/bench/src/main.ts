import { availableParallelism, cpus } from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { archiveSuite } from './archive/archive.bench';
import { uploadsSuite } from './assets/uploads.bench';
import { Bench, type Options, type Suite } from './bench';
import { catalogSuite } from './catalog/catalog.bench';
import { podiumSuite } from './leaderboards/podium.bench';
import { scaleSuite } from './leaderboards/scale.bench';
import { listsSuite } from './lists/lists.bench';
import { mixedSuite } from './mixed/mixed.bench';
import { overloadSuite } from './mixed/overload.bench';
import { soakSuite } from './mixed/soak.bench';
import { playSuite } from './play/play.bench';
import { siteSuite } from './site/site.bench';
import { worldsSuite } from './worlds/worlds.bench';

/** A domain adds its benchmarks as one more entry. */
const SUITES: Readonly<Record<string, Suite>> = {
  leaderboards: podiumSuite,
  'leaderboard-scale': scaleSuite,
  play: playSuite,
  mixed: mixedSuite,
  overload: overloadSuite,
  soak: soakSuite,
  catalog: catalogSuite,
  lists: listsSuite,
  uploads: uploadsSuite,
  worlds: worldsSuite,
  archive: archiveSuite,
  site: siteSuite,
};

new Command('npm run bench --')
  .description('Starts what it needs on loopback, and measures it beside a baseline.')
  .addArgument(new Argument('[suites...]', 'by default all').choices(Object.keys(SUITES)))
  .option('--only <pattern>', 'only the operations whose names match', (text) => new RegExp(text))
  .option(
    '--connections <list>',
    'with commas between them',
    (text) => text.split(',').map(positive),
    [1, 64],
  )
  .option('--seconds <seconds>', 'the length of each measurement', positive, 10)
  .option('--rounds <count>', 'how often each is taken; the median counts', positive, 1)
  .option('--peer <url>', 'a Podium on this machine to measure as well', loopbackUrl)
  .action(run)
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error);
    process.exitCode = 1;
  });

async function run(names: string[], options: Options): Promise<void> {
  console.log(`${availableParallelism()} × ${cpus()[0]?.model}, Node ${process.versions.node}`);
  for (const [name, suite] of Object.entries(SUITES)) {
    if (names.length > 0 && !names.includes(name)) continue;
    console.log(`\n# ${name}`);
    const bench = new Bench(options);
    const interrupt = (): void => void bench.stop().then(() => process.exit(130));
    process.once('SIGINT', interrupt);
    await suite(bench).finally(() => bench.stop());
    process.off('SIGINT', interrupt);
  }
}

function positive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('It must be a number above 0.');
}

function loopbackUrl(text: string): string {
  if (/^http:\/\/([^/]*@)?(127(\.\d+){3}|localhost)(:\d+)?\/?$/.test(text)) return text;
  throw new InvalidArgumentError('It must be on loopback, such as http://127.0.0.1:8880.');
}
