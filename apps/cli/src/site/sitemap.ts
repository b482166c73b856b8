import { escapeXml } from '@playfield/formats';
import type { Site } from './site';

/** The most that the protocol allows in one file. */
const PER_FILE = 50_000;

export function writeSitemap({ folder, pages }: Site, siteUrl: string | undefined): void {
  const document = (root: string, item: string, places: string[]): string => {
    const items = places.map(
      (place) =>
        `<${item}><loc>${escapeXml(siteUrl ? `${siteUrl}/${place}` : place)}</loc></${item}>\n`,
    );
    return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items.join('')}</${root}>\n`;
  };
  const sorted = pages.toSorted();
  if (siteUrl) folder.write('robots.txt', `Sitemap: ${siteUrl}/sitemap.xml\n`);
  if (sorted.length <= PER_FILE)
    return folder.write('sitemap.xml', document('urlset', 'url', sorted));

  const parts = Array.from(
    { length: Math.ceil(sorted.length / PER_FILE) },
    (_, part) => `sitemap-${part + 1}.xml`,
  );
  for (const part of parts)
    folder.write(part, document('urlset', 'url', sorted.splice(0, PER_FILE)));
  folder.write('sitemap.xml', document('sitemapindex', 'sitemap', parts));
}
