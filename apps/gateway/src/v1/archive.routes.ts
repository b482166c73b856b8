import * as ops from '@playfield/contracts';
import { anyone, privilege } from '../access/access';
import { type Route, route } from '../routing/route';

const curator = privilege('moderate');

export const archiveRoutes: Route[] = [
  route('GET', '/v1/archive/entries', ops.listArchive, { allow: anyone, name: 'archive.list' }),
  route('GET', '/v1/archive/entries/{hash}', ops.getArchiveEntry, {
    allow: anyone,
    name: 'archive.get',
  }),
  route('PUT', '/v1/archive/entries/{hash}', ops.saveArchiveEntry, {
    allow: curator,
    name: 'archive.save',
  }),
  route('GET', '/v1/archive/summary', ops.summarizeArchive, {
    allow: anyone,
    name: 'archive.summary',
  }),
  route('GET', '/v1/archive/authors', ops.listArchiveAuthors, {
    allow: anyone,
    name: 'archive.listAuthors',
  }),
  route('GET', '/v1/archive/authors/{author}', ops.getArchiveAuthor, {
    allow: anyone,
    name: 'archive.getAuthor',
  }),
  route('PUT', '/v1/archive/authors', ops.saveArchiveAuthor, {
    allow: curator,
    name: 'archive.saveAuthor',
  }),
];
