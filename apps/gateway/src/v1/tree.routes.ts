import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege } from '../access/access';
import { TreeFiles } from '../file-tree/tree-files';
import { composedRoute } from '../routing/composed-route';
import { type Exchange, type Route, route } from '../routing/route';

const curator = privilege('moderate');

async function entryAt({ bus, caller }: Exchange, path: string): Promise<ops.TreeEntry> {
  return (await bus.call(ops.getTreeEntry, { path }, caller)).entry;
}

export const treeRoutes: Route[] = [
  route('GET', '/v1/tree/entries', ops.listTree, { allow: anyone, name: 'tree.list' }),
  route('GET', '/v1/tree/entry', ops.getTreeEntry, { allow: anyone, name: 'tree.get' }),
  route('DELETE', '/v1/tree/entry', ops.removeTreeEntry, {
    allow: curator,
    name: 'tree.remove',
    status: 204,
  }),
  route('PUT', '/v1/tree/directory', ops.saveTreeDirectory, {
    allow: curator,
    name: 'tree.saveDirectory',
  }),
  route('PUT', '/v1/tree/description', ops.describeTreeEntry, {
    allow: curator,
    name: 'tree.describe',
  }),
  route('PUT', '/v1/tree/link', ops.linkTreeEntry, { allow: curator, name: 'tree.link' }),
  route('POST', '/v1/tree/moves', ops.moveTreeEntry, { allow: curator, name: 'tree.move' }),
  {
    method: 'POST',
    path: '/v1/tree/files',
    allow: curator,
    status: 201,
    docs: {
      name: 'tree.upload',
      summary:
        'Put a file at a path, or in the directory of a path that ends in /; what was there is kept under old/',
      input: ops.treeFilePlace.partial().extend({ file: z.file() }),
      output: ops.treeUpload,
      errors: ['CONFLICT', 'PAYLOAD_TOO_LARGE', 'QUOTA_EXCEEDED'],
    },
    handle: (exchange) => exchange.get(TreeFiles).receive(exchange),
  },
  composedRoute('GET', '/v1/tree/file', {
    allow: anyone,
    docs: {
      name: 'tree.download',
      summary: "Get a file's bytes, or those of one member of a zip or tar",
      input: ops.treeAddress.extend({ member: z.string().max(4_096).optional() }),
      output: z.file(),
      errors: ['NOT_FOUND', 'FORBIDDEN'],
    },
    handle: async ({ path, member }, exchange) => {
      const [files, file] = [exchange.get(TreeFiles), await entryAt(exchange, path)];
      return member === undefined
        ? files.send(exchange, file)
        : files.sendMember(exchange, file, member);
    },
  }),
  composedRoute('GET', '/v1/tree/members', {
    allow: anyone,
    docs: {
      name: 'tree.listMembers',
      summary: 'List the files in a zip or tar of the tree',
      input: ops.treeAddress,
      output: ops.memberList,
      errors: ['NOT_FOUND', 'FORBIDDEN'],
    },
    handle: async ({ path }, exchange) =>
      exchange.get(TreeFiles).members(exchange, await entryAt(exchange, path)),
  }),
];
