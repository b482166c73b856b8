import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege, user } from '../access/access';
import { AssetUploads } from '../files/asset-uploads';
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
  {
    method: 'POST',
    path: '/v1/archive/uploads',
    allow: privilege('publish'),
    status: 202,
    docs: {
      name: 'archive.upload',
      summary: 'Upload a file to the archive, which indexes it in the background',
      input: z.object({ file: z.file() }),
      output: ops.archiveJob,
      errors: ['PAYLOAD_TOO_LARGE', 'QUOTA_EXCEEDED', 'CONFLICT'],
    },
    handle: async ({ request, caller, bus, get }) => {
      const { id } = await get(AssetUploads).receive(request, caller);
      return bus
        .call(ops.startArchiveJob, { asset_id: id }, caller)
        .catch(async (error: unknown) => {
          await bus.call(ops.discardUpload, { id }, caller).catch(() => undefined);
          throw error;
        });
    },
  },
  route('GET', '/v1/archive/uploads', ops.listArchiveJobs, {
    allow: user,
    name: 'archive.listUploads',
  }),
  route('GET', '/v1/archive/uploads/{id}', ops.getArchiveJob, {
    allow: user,
    name: 'archive.getUpload',
  }),
];
