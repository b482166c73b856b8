import {
  holdsData,
  type Installation,
  noInstallation,
  openInstallation,
} from '@playfield/launcher';
import { readSettings } from '@playfield/service';
import { Command } from 'commander';
import { withExample } from '../example';
import { environmentOf, type OperatorFlags, withInstallation } from '../operator/operator-flags';
import { PASSPHRASE_VARIABLE } from './manifest';

interface RestoreFlags extends OperatorFlags {
  readonly replace?: boolean;
}

export function backupCommand(): Command {
  const command = withInstallation(new Command('backup'))
    .description(
      'Copy every schema, asset, key and board to a folder. The platform may be running.',
    )
    .argument('<folder>', 'a folder that does not exist yet, or an empty one')
    .action(backUp);
  return withExample(command, 'backup /backups/monday --data /srv/playfield');
}

export function restoreCommand(): Command {
  const command = withInstallation(new Command('restore'))
    .description('Fill an empty installation from a backup. Its services must be stopped.')
    .argument('<folder>', 'the backup')
    .option('--replace', 'first delete what the installation holds')
    .action(restore);
  return withExample(command, 'restore /backups/monday --data /srv/playfield');
}

async function backUp(folder: string, flags: OperatorFlags): Promise<void> {
  const given = readSettings(environmentOf(flags));
  if (!holdsData(given)) throw noInstallation(given);
  const { writeBackup } = await import('./write-backup');
  const passphrase = process.env[PASSPHRASE_VARIABLE];
  const { rows, files, lostAssets } = await using(flags, ({ settings }) =>
    writeBackup(settings, folder, passphrase),
  );
  console.log(`${folder} holds ${rows} rows and ${files} files of assets.`);
  if (!passphrase)
    console.log(`It holds the platform's keys too. Set ${PASSPHRASE_VARIABLE} to encrypt them.`);
  if (lostAssets > 0) {
    console.error(`The storage lacks the bytes of ${lostAssets} assets. Check PLAYFIELD_S3_*.`);
    process.exitCode = 1;
  }
}

async function restore(folder: string, flags: RestoreFlags): Promise<void> {
  const { openBackup } = await import('./open-backup');
  const { restoreBackup } = await import('./restore-backup');
  const backup = await openBackup(folder, process.env[PASSPHRASE_VARIABLE]);
  await using(flags, ({ settings }) => restoreBackup(settings, backup, flags.replace ?? false));
  console.log(`Restored the backup of ${backup.manifest.created_at}. Start the platform now.`);
}

async function using<Result>(
  flags: OperatorFlags,
  work: (installation: Installation) => Promise<Result>,
): Promise<Result> {
  const installation = await openInstallation({ env: environmentOf(flags), dist: __dirname });
  return work(installation).finally(() => installation.close());
}
