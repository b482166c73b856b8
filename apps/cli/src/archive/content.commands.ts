import type { Command } from 'commander';
import {
  archiveSubcommand as command,
  lazily,
  typeNamed,
  withConcurrency,
  withRepository,
  withSelection,
} from './flags';
import { withStores } from './stores/store-flags';

export function browsingCommands(): Command[] {
  const browse = (name: 'list' | 'filter' | 'show' | 'summary'): ReturnType<typeof lazily> =>
    lazily(() => import('./actions/browse'), name);
  const listing = (base: Command): Command =>
    withSelection(withRepository(base))
      .option('--all', 'also what is deleted, unknown or hidden')
      .option('--json', 'print the records as one JSON array');
  return [
    listing(
      command('ls', 'List entries by game, type or author.', 'ls --game ut99 --type map'),
    ).action(browse('list')),
    listing(
      command(
        'filter <attribute=value...>',
        'List the entries whose records match; * stands for any text.',
        "filter bots=true 'files.name=*.umx'",
      ),
    ).action(browse('filter')),
    withRepository(command('show <hash-or-name...>', 'Print records.', 'show DM-Deck16'))
      .option('--json', 'as one JSON array')
      .action(browse('show')),
    withRepository(command('summary', 'Count the entries by game and type.', 'summary')).action(
      browse('summary'),
    ),
  ];
}

export function indexingCommands(): Command[] {
  const inspecting = (base: Command): Command =>
    withConcurrency(withRepository(base))
      .option('--game <name>', 'override the game')
      .option('--type <type>', 'override the type', typeNamed);
  return [
    inspecting(
      command(
        'scan <path...>',
        'Tell what files are, and change nothing.',
        'scan --json downloads',
      ),
    )
      .option('--json', 'print the records as one JSON array')
      .option('--images <folder>', 'save the screenshots there')
      .action(lazily(() => import('./actions/scan'), 'scan')),
    withStores(
      inspecting(command('index <path...>', 'Add files to the archive.', 'index downloads')),
    )
      .option('--force', 'also inspect what is known, and replace what was found in it before')
      .action(lazily(() => import('./actions/index-files'), 'indexFiles')),
    withRepository(
      command('edit <hash>', 'Edit a record in $VISUAL or $EDITOR.', 'edit a0ae1d02'),
    ).action(lazily(() => import('./actions/edit'), 'edit')),
    withRepository(
      command(
        'set <hash> <attribute> <value>',
        'Change one key of a record.',
        'set a0ae1d02 author Bob',
      ),
    ).action(lazily(() => import('./actions/edit'), 'set')),
    withConcurrency(
      withRepository(
        command('import', 'Copy a data repository to the platform.', 'import --content-path data'),
      ),
    ).action(lazily(() => import('./actions/transfer'), 'importRepository')),
    withConcurrency(
      withRepository(
        command(
          'export',
          "Write the platform's archive as a data repository.",
          'export --content-path data',
        ),
      ),
    ).action(lazily(() => import('./actions/transfer'), 'exportRepository')),
  ];
}

export function mirroringCommands(): Command[] {
  const copying = (base: Command): Command =>
    withSelection(withConcurrency(withRepository(base), 3));
  return [
    withStores(
      copying(
        command(
          'sync',
          'Publish the local files of gametypes and managed content.',
          'sync --content-path data --store dav --dav-url https://example.org/files/',
        ),
      ),
    )
      .option('--files <folder>', "where a localFile may lie, besides its record's folder")
      .action(lazily(() => import('./actions/sync'), 'sync')),
    withStores(
      copying(
        command(
          'mirror',
          'Copy every file to a store, and add its link to the record.',
          'mirror --store s3 --s3-bucket maps --since 2024-01-01',
        ),
      ),
    ).action(lazily(() => import('./actions/mirror'), 'mirror')),
    copying(
      command(
        'local-mirror <folder>',
        'Download every file into a folder.',
        'local-mirror ut --game ut99',
      ),
    )
      .option('--images', 'also the screenshots')
      .action(lazily(() => import('./actions/mirror'), 'localMirror')),
  ];
}

export function fileCommands(): Command[] {
  const force = ['--force', 'replace files that exist'] as const;
  return [
    command(
      'unpack <file> <folder>',
      'Unpack a UMOD, or any other archive.',
      'unpack bonus.umod out',
    )
      .option(...force)
      .action(lazily(() => import('./actions/install'), 'unpack')),
    withRepository(
      command(
        'install <file-url-or-hash> <game-folder>',
        "Put an archive's files where the game looks for them.",
        'install dm-yard.zip ~/UnrealTournament',
      ),
    )
      .option(...force)
      .action(lazily(() => import('./actions/install'), 'install')),
  ];
}
