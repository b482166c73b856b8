import { Anchor, Button, Group, Stack, Text, Textarea } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { useSignedIn } from '../accounts/use-signed-in';
import { useUser } from '../accounts/use-user';
import { useWayBack } from '../accounts/use-way-back';
import { UserAvatar } from '../accounts/user-avatar';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, askToDelete } from '../dialogs/ask';
import { ActionMenu } from '../forms/action';
import { type Bind, Form } from '../forms/form';
import { formatDistance } from '../layout/dates';
import { Panel } from '../layout/page';
import { count } from '../layout/wording';
import { PagedList } from '../lists/paged-list';
import { UserLink } from '../people/user-link';
import { askToReport } from './ask-to-report';

type Content = Schema<'Content'>;
type Post = Schema<'Post'>;

/** Deeper replies line up with their parent, or a phone would have no room for them. */
const DEEPEST_INDENT = 3;

export function Comments({ content }: { content: Content }): ReactNode {
  const user = useUser();
  const wayBack = useWayBack();
  const { id, comments_enabled: open } = content;
  return (
    <Panel title="Comments" lead={!open && 'The author has closed the comments.'}>
      {open && user && (
        <Form
          initial={{ text: '' }}
          submit={({ text }) => api.catalog.addComment({ id, text })}
          action="Post comment"
          resets
        >
          {(bind) => (
            <Textarea
              aria-label="Your comment"
              placeholder="What do you think?"
              autosize
              minRows={2}
              {...bind('text')}
            />
          )}
        </Form>
      )}
      {open && !user && (
        <Text c="dimmed">
          <Anchor component={Link} to="/sign-in" state={wayBack} underline="always">
            Sign in
          </Anchor>{' '}
          to join in.
        </Text>
      )}
      <Thread content={content} id={id} depth={0} />
    </Panel>
  );
}

function Thread({
  content,
  id,
  depth,
}: {
  content: Content;
  id: number;
  depth: number;
}): ReactNode {
  const query = usePages('catalog.listComments', { id, sort: depth === 0 ? 'newest' : 'oldest' });
  return (
    <PagedList
      query={query}
      of="the comments"
      empty={depth === 0 && <Text c="dimmed">No comments yet.</Text>}
    >
      {(posts) => (
        <Stack gap="md" mt="xs" ml={depth > 0 && depth <= DEEPEST_INDENT ? 'lg' : 0}>
          {posts.map((post) => (
            <Comment key={post.id} content={content} post={post} depth={depth} />
          ))}
        </Stack>
      )}
    </PagedList>
  );
}

function Comment({
  content,
  post,
  depth,
}: {
  content: Content;
  post: Post;
  depth: number;
}): ReactNode {
  const { id, author, text, deleted, replies } = post;
  const user = useUser();
  const signedIn = useSignedIn();
  const [unfolded, setUnfolded] = useState(false);
  const own = author !== null && author.id === user?.id;
  const name = `the comment by ${author?.username ?? 'a former user'}`;
  const fields = (bind: Bind): ReactNode => (
    <Textarea label="Text" autosize minRows={3} data-autofocus {...bind('text')} />
  );

  const reply = (): void =>
    ask({
      title: `Reply to ${name}`,
      initial: { text: '' },
      submit: (values) => api.catalog.addComment({ id, ...values }).then(() => setUnfolded(true)),
      action: 'Reply',
      fields,
    });
  const edit = (): void =>
    ask({
      title: 'Edit your comment',
      initial: { text },
      submit: (values) => api.catalog.editPost({ id, ...values }),
      action: 'Save',
      fields,
    });
  const remove = (): void => askToDelete(name, () => api.catalog.deletePost({ id }));

  return (
    <div>
      <Group align="start" gap="sm" wrap="nowrap">
        <UserAvatar name={author?.username ?? '?'} size={34} />
        <div style={{ flex: 1, minWidth: 0, overflowWrap: 'anywhere' }}>
          <Text size="sm" c="dimmed">
            {author && <UserLink name={author.username} />} {formatDistance(post.created_at)}
          </Text>
          <Text c={deleted ? 'dimmed' : undefined} style={{ whiteSpace: 'pre-line' }}>
            {deleted ? 'This comment was deleted.' : text}
          </Text>
          <Group gap={0} ml={-8}>
            {!deleted && content.comments_enabled && (
              <Button variant="subtle" size="compact-sm" onClick={signedIn(reply)}>
                Reply
              </Button>
            )}
            {replies > 0 && (
              <Button
                variant="subtle"
                size="compact-sm"
                aria-expanded={unfolded}
                onClick={() => setUnfolded(!unfolded)}
              >
                {count(replies, 'reply', 'replies')}
              </Button>
            )}
          </Group>
        </div>
        {!deleted && (
          <ActionMenu
            of={name}
            actions={{
              Edit: own && edit,
              Report: !own && signedIn(() => askToReport(id, name)),
              Delete: (own || content.mine.editable) && remove,
            }}
          />
        )}
      </Group>
      {unfolded && <Thread content={content} id={id} depth={depth + 1} />}
    </div>
  );
}
