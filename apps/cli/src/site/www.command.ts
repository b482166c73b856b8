import { Command, InvalidArgumentError } from 'commander';
import { lazily } from '../archive/flags';
import { withConnection } from '../connection/connection';
import { withExample } from '../example';

export function wwwCommand(): Command {
  const www = withConnection(new Command('www'))
    .description(
      'Write the public archive as a site that needs no server. A second run rewrites only what changed.',
    )
    .argument('<out>', 'a new or empty folder, or an earlier site')
    .option('--title <text>', "the site's name", 'The archive')
    .option('--site-url <url>', 'where the site will be hosted, for its sitemap', folderUrl)
    .option('--public-url <url>', "the platform's address for visitors (default: --url)", folderUrl)
    .option('--images', 'copy screenshots in, so that they show offline')
    .option('--files', 'copy in the downloads that the platform holds, too')
    .action(lazily(() => import('./build-site'), 'buildSite'));
  return withExample(www, 'archive www ./site --images --site-url https://archive.example.com');
}

function folderUrl(text: string): string {
  if (/^https?:\/\/[^?#]+$/.test(text) && URL.canParse(text))
    return new URL(text).href.replace(/\/$/, '');
  throw new InvalidArgumentError('It must be an address such as https://archive.example.com.');
}
