import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege, user } from '../access/access';
import { AssetFiles } from '../files/asset-files';
import { Closures } from '../files/closures';
import { composedRoute } from '../routing/composed-route';
import { type Route, route } from '../routing/route';

const REVISION = '/v1/contents/{id}/revisions/{number}';
const FILE = `${REVISION}/files/{index}`;

const closureRequest = ops.contentAddress.extend({ range: ops.dependency.shape.range });

function bytesRoute(path: string, part: ops.AssetPart, name: string, summary: string): Route {
  return composedRoute('GET', path, {
    allow: anyone,
    docs: { ...ops.locateFile, name, summary, input: ops.fileAddress, output: z.file() },
    handle: async (address, exchange) => {
      const { request, bus, caller, get } = exchange;
      const counts = part === 'file' && request.method === 'GET';
      const file = await bus.call(ops.locateFile, { ...address, counts }, caller);
      return get(AssetFiles).sendGranted(exchange, file, part);
    },
  });
}

export const revisionRoutes: Route[] = [
  route('POST', '/v1/contents/{id}/revisions', ops.addRevision, {
    allow: privilege('publish'),
    status: 201,
  }),
  route('GET', '/v1/contents/{id}/revisions', ops.listRevisions, { allow: anyone }),
  route('GET', REVISION, ops.getRevision, { allow: anyone }),
  route('DELETE', REVISION, ops.withdrawRevision, { allow: user, status: 204 }),
  bytesRoute(FILE, 'file', 'catalog.downloadFile', 'Get a file of a revision, whole or by Range'),
  bytesRoute(`${FILE}/thumbnail`, 'thumbnail', 'catalog.fileThumbnail', "Get a file's thumbnail"),
  composedRoute('POST', `${FILE}/links`, {
    allow: user,
    status: 201,
    docs: {
      ...ops.locateFile,
      name: 'catalog.createFileLink',
      summary: 'Make a short-lived link to a file of a revision, which works without a token',
      input: ops.fileAddress.extend(ops.linkRequest.shape),
      output: ops.signedLink,
    },
    handle: async ({ expires_in, ...address }, { bus, caller, get }) => {
      const file = await bus.call(ops.locateFile, { ...address, counts: true }, caller);
      return get(AssetFiles).link(file, expires_in);
    },
  }),

  route('GET', '/v1/contents/{id}/dependents', ops.listDependents, { allow: anyone }),
  composedRoute('POST', '/v1/closures', {
    allow: anyone,
    docs: {
      ...ops.chooseRevisions,
      name: 'catalog.resolve',
      summary: 'Resolve several contents, and all that they need, to exact revisions with hashes',
      output: ops.closure,
    },
    handle: (request, { caller, get }) => get(Closures).resolve(request, caller),
  }),
  composedRoute('GET', '/v1/contents/{id}/closure', {
    allow: anyone,
    docs: {
      ...ops.chooseRevisions,
      name: 'catalog.getClosure',
      summary: 'Resolve content, and all that it needs, to exact revisions with hashes',
      input: closureRequest,
      output: ops.closure,
    },
    handle: ({ id, range }, { caller, get }) =>
      get(Closures).resolve({ requires: [{ content_id: id, range }] }, caller),
  }),
  composedRoute('GET', '/v1/contents/{id}/closure.zip', {
    allow: anyone,
    docs: {
      name: 'catalog.downloadClosure',
      summary: 'Get content, and all that it needs, as one zip with a lock file',
      input: closureRequest,
      output: z.file(),
      errors: [...ops.chooseRevisions.errors, 'PURCHASE_REQUIRED'],
    },
    handle: ({ id, range }, exchange) =>
      exchange.get(Closures).sendZip(exchange, { content_id: id, range }),
  }),
];
