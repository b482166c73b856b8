import { counted, loadMarkdown } from '@playfield/pages';
import { SetupError } from '@playfield/service';
import { clientFor, type ConnectionFlags } from '../connection/connection';
import { writeAuthors } from './author-pages';
import { writeEntries } from './entry-pages';
import { writeHome, writeTracks } from './front-pages';
import { Media } from './media';
import { readArchive } from './read-archive';
import { writeSearch } from './search';
import { writeShelves } from './shelf-pages';
import { Site } from './site';
import { SiteFolder } from './site-folder';
import { writeSitemap } from './sitemap';
import { writeTree } from './tree-pages';

export interface SiteFlags extends ConnectionFlags {
  readonly title: string;
  readonly siteUrl?: string;
  readonly publicUrl?: string;
  readonly images?: boolean;
  readonly files?: boolean;
}

export async function buildSite(out: string, flags: SiteFlags): Promise<void> {
  // Without the token, so that nothing which only its holder may see gets out.
  const archive = await readArchive(clientFor({ url: flags.url }));
  const folder = new SiteFolder(out);
  const media = new Media(folder, flags);
  await media.copy(archive);
  const site = new Site(folder, flags.title, archive, media, await loadMarkdown());

  for (const write of [
    writeHome,
    writeShelves,
    writeEntries,
    writeAuthors,
    writeTracks,
    writeTree,
    writeSearch,
  ])
    write(site);
  writeSitemap(site, flags.siteUrl);
  const { written, unchanged, removed } = folder.finish();

  console.log(
    `${out}: ${counted(written, 'file')} written, ${unchanged} unchanged, ${removed} removed.`,
  );
  if (!flags.siteUrl)
    console.log('The sitemap has relative addresses. Search engines need --site-url.');
  if (media.failures.length > 0)
    throw new SetupError(
      `These could not be copied, and are linked to instead:\n${media.failures.join('\n')}`,
    );
}
