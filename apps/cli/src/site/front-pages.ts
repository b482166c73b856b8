import {
  counted,
  emptyNotice,
  markup,
  STYLESHEET,
  trackCards,
  trackDetails,
} from '@playfield/pages';
import { cards, entryCards, writePaged } from './cards';
import { trackSource } from './media';
import { directoryPage, HOME, indexOf, shelfFolder, trackPage, TRACKS } from './places';
import { groupBy, type Site, STYLES } from './site';

const NEWEST = 10;

export function writeHome(site: Site): void {
  const { entries, tracks, tree } = site.archive;
  const games = [...groupBy(entries, ({ game }) => shelfFolder(game))]
    .map(([folder, all]) => ({
      place: indexOf(folder),
      title: all[0].game,
      note: counted(all.length, 'entry', 'entries'),
      entries: all,
    }))
    .sort((a, b) => a.title.localeCompare(b.title, 'en'));
  const files = tree.filter(({ kind }) => kind === 'file');
  const shelves = [
    ...games,
    ...(tracks.length > 0
      ? [
          {
            place: indexOf(TRACKS),
            title: 'Rally-Sport tracks',
            note: counted(tracks.length, 'track'),
          },
        ]
      : []),
    ...(tree.length > 1
      ? [{ place: directoryPage(''), title: 'File tree', note: counted(files.length, 'file') }]
      : []),
  ];
  const newest = entries.toSorted((a, b) => b.content_id - a.content_id).slice(0, NEWEST);

  site.folder.write(STYLES, STYLESHEET);
  site.page(HOME, (href) => ({
    title: site.title,
    lead: 'What players have made, kept for good.',
    body: [
      shelves.length > 0 ? cards(site, href, shelves) : emptyNotice('The archive is empty so far.'),
      newest.length > 0 && markup`<h2>Recently added</h2>${entryCards(site, href, newest)}`,
    ],
  }));
}

export function writeTracks(site: Site): void {
  const { tracks } = site.archive;
  if (tracks.length === 0) return;
  const byName = tracks.toSorted((a, b) => a.name.localeCompare(b.name, 'en'));
  writePaged(site, indexOf(TRACKS), byName, (href, some) => ({
    title: 'Rally-Sport tracks',
    lead: counted(tracks.length, 'track'),
    body: trackCards(some, (track) => href(trackPage(track))),
  }));
  for (const track of tracks) {
    site.page(trackPage(track), (href) => ({
      title: track.name,
      trail: [{ label: 'Tracks', href: href(indexOf(TRACKS)) }],
      body: trackDetails(track, href(site.media.locate(trackSource(track)))),
    }));
  }
}
