import { Command } from 'commander';
import { lazily, withLogin } from '../archive/flags';
import { withConnection } from '../connection/connection';
import { withExample } from '../example';

export function treeCommand(): Command {
  const importing = withLogin(new Command('import'))
    .description(
      'Add a folder to the tree, with its Index files, links and dates. Run it again to resume.',
    )
    .argument('<dir>', 'the folder that stands for the top of the tree')
    .option('--into <path>', 'put it in this directory of the tree instead', '')
    .option('--encoding <name>', 'of Index files that are not Unicode (default: windows-1252)')
    .option('--dry-run', 'print what the folder holds as JSON; needs no platform')
    .action(lazily(() => import('./import-tree'), 'importTree'));
  const exporting = withConnection(new Command('export'))
    .description('Write the tree to a folder, with its Index files, links and dates.')
    .argument('<dir>', 'a new or empty folder, or an earlier export')
    .action(lazily(() => import('./export-tree'), 'exportTree'));
  return withExample(
    new Command('tree').description('Import and export the permanent file tree at /archive.'),
    'archive tree import ./if-archive',
  )
    .addCommand(withExample(importing, 'archive tree import ./if-archive'))
    .addCommand(withExample(exporting, 'archive tree export ./copy'));
}
