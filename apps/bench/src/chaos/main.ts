import { Command, InvalidArgumentError } from 'commander';
import { Bench } from '../bench';
import { type ChaosOptions, runChaos } from './run-chaos';

new Command('npm run chaos --')
  .description(
    'Breaks a platform on loopback while it is in use, and checks what its clients were told.',
  )
  .option('--faults <count>', 'how many', wholeNumber, 26)
  .option('--seed <number>', 'chooses the faults and the load', wholeNumber, 1)
  .option('--only <pattern>', 'only the processes whose names match', (text) => new RegExp(text))
  .option('--recovery <seconds>', 'the longest that a recovery may take', wholeNumber, 15)
  .option('--no-rolling', 'leave out the rolling restart')
  .action(async (options: ChaosOptions) => {
    const bench = new Bench({ connections: [], seconds: 0, rounds: 0 });
    process.once('SIGINT', () => void bench.stop().then(() => process.exit(130)));
    // Ending at once would leave a frozen process behind.
    process.once('SIGTERM', () => process.kill(process.pid, 'SIGINT'));
    const problems = await runChaos(bench, options).finally(() => bench.stop());
    console.log(
      problems.length > 0 ? `\n${problems.join('\n')}` : '\nNothing was lost or doubled.',
    );
    process.exit(problems.length > 0 ? 1 : 0);
  })
  .parseAsync()
  .catch((error: unknown) => {
    console.error(error);
    process.exit(1);
  });

function wholeNumber(text: string): number {
  if (/^\d{1,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('It must be a whole number.');
}
