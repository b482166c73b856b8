import { z } from 'zod';
import { nothing, serialId, timestamp, userId } from '../core/fields';
import { operation } from '../core/operation';
import { page, pageRequest } from '../core/paging';
import { author, contentAddress, POST_TYPES, privacy } from './contents';

export const MAX_COMMENT_DEPTH = 50;

const text = z.string().trim().min(1).max(10_000);

/** A comment or a status. It is content too, so it can be voted on, reported and commented on. */
export const post = z
  .object({
    id: serialId,
    type: z.enum(POST_TYPES),
    parent_id: serialId.nullable(),
    author: author.nullable().describe('Null once it is deleted'),
    text: z.string(),
    deleted: z.boolean().describe('A deleted comment stays, empty, if it has replies'),
    replies: z.int(),
    votes: z.object({ up: z.int(), down: z.int() }),
    created_at: timestamp,
    updated_at: timestamp,
  })
  .meta({ id: 'Post' });
export type Post = z.output<typeof post>;

export const addComment = operation('catalog.addComment', {
  summary: 'Comment on content or a status, or reply to a comment',
  input: contentAddress.extend({ text }),
  output: post,
  errors: ['NOT_FOUND', 'CONFLICT'],
});

export const listComments = operation('catalog.listComments', {
  summary: "List the comments on content, or a comment's replies",
  input: pageRequest.extend({
    ...contentAddress.shape,
    sort: z.enum(['oldest', 'newest']).default('oldest'),
  }),
  output: page(post),
  errors: ['NOT_FOUND'],
});

export const addStatus = operation('catalog.addStatus', {
  summary: 'Post a status on your profile',
  input: z.object({ text, privacy: privacy.default('public') }),
  output: post,
});

export const listStatuses = operation('catalog.listStatuses', {
  summary: "List a user's statuses, the newest first",
  input: pageRequest.extend({ user_id: userId }),
  output: page(post),
});

export const editPost = operation('catalog.editPost', {
  summary: 'Change the text of your comment or status',
  input: contentAddress.extend({ text }),
  output: post,
  errors: ['NOT_FOUND'],
});

export const deletePost = operation('catalog.deletePost', {
  summary: 'Delete a comment or status: your own, one under your content, or any as a moderator',
  input: contentAddress,
  output: nothing,
  errors: ['NOT_FOUND'],
});
