import { invalid } from '@playfield/contracts';
import * as ops from '@playfield/contracts';
import { type Access, privilege, user } from '../../access/access';
import type { Exchange, Route } from '../../routing/route';
import type { ModelName } from '../model/models';
import { idInPath } from '../reading/reads.routes';
import { type HubRecord, readRecord } from '../reading/records';
import { bodyOf } from './bodies';
import { createHubContent, updateHubContent } from './contents';
import { findAll, reference } from './references';
import { createHubServer, removeHubServer, updateHubServer } from './servers';
import { createHubTeam, updateHubTeam } from './teams';
import { updateHubUser } from './users';

type Change = (exchange: Exchange, current: HubRecord) => Promise<unknown>;

const publish = privilege('publish');
const comment = privilege('comment');
const host = privilege('host');

const commentText = ops.editPost.input.pick({ text: true });
const newComment = commentText.extend({
  content: reference.nullish(),
  parent: reference.nullish(),
});

export const writeRoutes: Route[] = [
  post('content', publish, createHubContent),
  put('content', publish, updateHubContent),
  remove('content', user, calling(ops.deleteContent)),

  post('comment', comment, createComment),
  put('comment', comment, (exchange, { id }) =>
    exchange.bus.call(ops.editPost, { ...bodyOf(exchange, commentText), id }, exchange.caller),
  ),
  remove('comment', user, calling(ops.deletePost)),

  ...labelRoutes('license', ops.addLicense),
  ...labelRoutes('gamemode', ops.addGamemode),

  post('team', comment, createHubTeam),
  put('team', comment, updateHubTeam),
  remove('team', user, calling(ops.deleteTeam)),

  { method: 'POST', path: '/hub/servers', allow: host, handle: createHubServer },
  put('server', host, updateHubServer),
  remove('server', host, removeHubServer),

  refuse('POST', 'user', 'An account is made at /hub/auth/local/register.'),
  put('user', privilege('web'), updateHubUser),
  refuse('DELETE', 'user', 'An account is erased through /v1, which asks for its password.'),
];

function post(
  name: ModelName,
  allow: Access,
  create: (exchange: Exchange) => Promise<number>,
): Route {
  return {
    method: 'POST',
    path: `/hub/${name}s`,
    allow,
    handle: async (exchange) => readRecord(exchange, name, await create(exchange)),
  };
}

function put(name: ModelName, allow: Access, update: Change): Route {
  return {
    method: 'PUT',
    path: `/hub/${name}s/{id}`,
    allow,
    handle: async (exchange) => {
      const id = idInPath(exchange, name);
      await update(exchange, await readRecord(exchange, name, id));
      return readRecord(exchange, name, id);
    },
  };
}

/** Answers with the record as it was. */
function remove(name: ModelName, allow: Access, erase: Change): Route {
  return {
    method: 'DELETE',
    path: `/hub/${name}s/{id}`,
    allow,
    handle: async (exchange) => {
      const record = await readRecord(exchange, name, idInPath(exchange, name));
      await erase(exchange, record);
      return record;
    },
  };
}

function calling(operation: ops.Operation): Change {
  return ({ bus, caller }, { id }) => bus.call(operation, { id }, caller);
}

function refuse(method: Route['method'], name: ModelName, reason: string): Route {
  return {
    method,
    path: method === 'POST' ? `/hub/${name}s` : `/hub/${name}s/{id}`,
    allow: user,
    handle: () => {
      throw new ops.DomainError('FORBIDDEN', reason);
    },
  };
}

function labelRoutes(name: ModelName, add: typeof ops.addLicense): Route[] {
  const reason = `A ${name} is shared by everyone's content, so it stays as it is.`;
  return [
    post(name, publish, async (exchange) => {
      const { id } = await exchange.bus.call(add, bodyOf(exchange, add.input), exchange.caller);
      return id;
    }),
    refuse('PUT', name, reason),
    refuse('DELETE', name, reason),
  ];
}

async function createComment(exchange: Exchange): Promise<number> {
  const { text, content, parent } = bodyOf(exchange, newComment);
  const id = parent ?? content;
  if (!id) throw invalid('A comment needs its content, or the parent that it replies to.');
  await findAll(exchange, parent ? 'comment' : 'content', [id]);
  return (await exchange.bus.call(ops.addComment, { id, text }, exchange.caller)).id;
}
