import {
  addCoAuthor,
  addRevision,
  type Content,
  type ContentChanges,
  createContent,
  deleteContent,
  DomainError,
  getContent,
  holds,
  invalid,
  MAX_CO_AUTHORS,
  removeCoAuthor,
  starContent,
  updateContent,
  type UserCaller,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange } from '../../routing/route';
import type { HubRecord } from '../reading/records';
import { withUploads } from './bodies';
import { nextRevision, packageFields } from './packages';
import { findAll, idsIn, reference, references, userChanges, userIdsOf } from './references';

const { name, description } = createContent.input.shape;

const changes = packageFields
  .extend({
    title: name.optional(),
    description: description.nullable().transform((text) => (text === null ? '' : text)),
    type: z.string().nullish(),
    starred: z.boolean().optional(),
    license: reference.nullish(),
    gamemodes: z.array(reference).max(50).optional(),
    authors: references
      .refine(({ length }) => length <= MAX_CO_AUTHORS + 1, `may add ${MAX_CO_AUTHORS} co-authors`)
      .optional(),
  })
  .partial();
type Changes = z.output<typeof changes>;

const creation = changes.extend({
  title: name,
  type: z
    .enum(['', 'content', 'collection', 'map', 'prefab', 'model', 'texture', 'sound', 'entity'])
    .nullish(),
});

/** It is built as a draft and published last, so nobody sees a half of it. */
export function createHubContent(exchange: Exchange): Promise<number> {
  const { bus } = exchange;
  const caller = exchange.caller as UserCaller;
  return withUploads(exchange, creation, 'package', async (body, uploads) => {
    const fields = await ownFields(exchange, body, false);
    const authors = await userIdsOf(exchange, body.authors ?? []);
    const revision = await nextRevision(exchange, body, uploads);
    const draft = { ...fields, name: body.title, type: body.type || 'content', open_source: true };
    const { id } = await bus.call(createContent, draft, caller);
    try {
      for (const user_id of authors.filter((author) => author !== caller.userId))
        await bus.call(addCoAuthor, { id, user_id }, caller);
      if (revision) await bus.call(addRevision, { ...revision, id }, caller);
      if (body.starred) await bus.call(starContent, { id, starred: true }, caller);
      await bus.call(updateContent, { id, published: true }, caller);
      return id;
    } catch (error) {
      await bus.call(deleteContent, { id }, caller).catch(() => undefined);
      throw error;
    }
  });
}

/** These are several operations, so all that can be checked is checked before the first. */
export async function updateHubContent(exchange: Exchange, current: HubRecord): Promise<void> {
  const { bus } = exchange;
  const caller = exchange.caller as UserCaller;
  const { id } = current;
  const content = await bus.call(getContent, { id }, caller);
  if (!content.mine.editable && !holds(caller, 'moderate')) throw authorsOnly();

  const rest = await withUploads(exchange, changes, 'package', async (body, uploads) => {
    if (body.type && body.type !== content.type) throw invalid("A content's type cannot change.");
    const fields = await ownFields(exchange, body, content.starred);
    const { added, removed } = await userChanges(exchange, idsIn(current, 'authors'), body.authors);
    checkAuthors(content, caller, added, removed);
    const revision = await nextRevision(exchange, body, uploads, current);
    await addAuthorsWith(exchange, id, added, async () => {
      if (revision) await bus.call(addRevision, { ...revision, id }, caller);
    });
    return { fields, removed, starred: body.starred };
  });

  const { fields, removed, starred } = rest;
  if (Object.values(fields).some((value) => value !== undefined))
    await bus.call(updateContent, { ...fields, id }, caller);
  if (starred === !content.starred) await bus.call(starContent, { id, starred }, caller);
  // Last, since a co-author may be removing themselves.
  for (const user_id of removed) await bus.call(removeCoAuthor, { id, user_id }, caller);
}

async function ownFields(
  exchange: Exchange,
  { title, description, license, gamemodes, starred }: Changes,
  isStarred: boolean,
): Promise<ContentChanges> {
  if (starred === !isStarred && !holds(exchange.caller, 'moderate'))
    throw new DomainError('FORBIDDEN', 'Only staff may change starred.');
  await findAll(exchange, 'license', license ? [license] : []);
  await findAll(exchange, 'gamemode', gamemodes ?? []);
  return { name: title, description, license_id: license, gamemode_ids: gamemodes };
}

function checkAuthors(
  { author }: Content,
  { userId }: UserCaller,
  added: string[],
  removed: string[],
): void {
  if (removed.includes(author.id)) throw invalid(`authors must keep ${author.username}.`);
  if (userId !== author.id && [...added, ...removed].some((other) => other !== userId))
    throw new DomainError('FORBIDDEN', 'Only its first author chooses the co-authors.');
}

/** Adds co-authors, and takes them off again if one of them or the step that follows fails. */
async function addAuthorsWith(
  { bus, caller }: Exchange,
  id: number,
  userIds: string[],
  step: () => Promise<void>,
): Promise<void> {
  try {
    for (const user_id of userIds) await bus.call(addCoAuthor, { id, user_id }, caller);
    await step();
  } catch (error) {
    await Promise.allSettled(
      userIds.map((user_id) => bus.call(removeCoAuthor, { id, user_id }, caller)),
    );
    throw error;
  }
}

function authorsOnly(): DomainError {
  return new DomainError('FORBIDDEN', 'Only its authors may change this content.');
}
