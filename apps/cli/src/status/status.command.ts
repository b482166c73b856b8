import { Command } from 'commander';
import { withExample } from '../example';
import { environmentOf, type OperatorFlags, withInstallation } from '../operator/operator-flags';
import { type PartStatus, readStatus } from './read-status';

interface Flags extends OperatorFlags {
  readonly json?: boolean;
}

export function statusCommand(): Command {
  const command = withInstallation(new Command('status'))
    .description('Show each service and store. Exits with 1 unless all are up.')
    .option('--json', 'print JSON')
    .action(showStatus);
  return withExample(command, 'status --data /srv/playfield');
}

async function showStatus(flags: Flags): Promise<void> {
  const parts = await readStatus(environmentOf(flags));
  console.log(flags.json ? JSON.stringify(parts, null, 2) : parts.map(line).join('\n'));
  if (parts.some(({ state }) => state !== 'up')) process.exitCode = 1;
}

function line({ name, state, failing = [], events }: PartStatus): string {
  const waiting = Object.entries(events ?? {}).filter(([, count]) => count > 0);
  const remarks = [
    failing.length > 0 && `fails: ${failing.join(', ')}`,
    waiting.length > 0 &&
      `events: ${waiting.map(([kind, count]) => `${count} ${kind}`).join(', ')}`,
  ];
  return `${name.padEnd(13)}${state.padEnd(10)}${remarks.filter(Boolean).join('; ')}`.trimEnd();
}
