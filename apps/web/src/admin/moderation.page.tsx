import { Anchor, Button, Stack, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconConfetti, IconFlag, IconMessage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { ActionButton, ActionMenu, perform } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { count, dotted, inWords } from '../layout/wording';
import { ChoiceFilter, useChoice } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { UserById } from '../people/user-link';
import { useIsolation } from '../play/use-isolation';
import { iconOf } from '../store/content-types';
import { askToReject } from './ask-to-reject';
import { RevisionPreview } from './revision-preview';

const SHOWN = { all: 'All', reported: 'Reported', held: 'Held', forwarded: 'Forwarded' };

export function ModerationPage(): ReactNode {
  useIsolation(false);
  const [shown] = useChoice('show', SHOWN);
  const query = usePages('catalog.listQueue', shown === 'all' ? {} : { [shown]: true });
  const empty = (
    <Notice icon={IconConfetti} title="The queue is clear">
      Reports and new revisions wait here for a decision.
    </Notice>
  );
  return (
    <Page
      title="Moderation"
      lead="The oldest first."
      actions={<ChoiceFilter name="show" labels={SHOWN} />}
    >
      <PagedRows query={query} of="the queue" empty={empty}>
        {(item) => <Case key={item.id} item={item} />}
      </PagedRows>
    </Page>
  );
}

function Case({ item }: { item: Schema<'QueueItem'> }): ReactNode {
  const { content, revision, held, forwarded, open_reports } = item;
  const { id, type, restricted } = content;
  const mayBan = useMe().privileges.includes('ban');
  const isPost = type === 'comment' || type === 'status';
  const name = isPost ? inWords(type) : content.name;
  const reports =
    useApi(
      'catalog.listReports',
      open_reports > 0 ? { content_id: id, status: 'open', limit: 100 } : null,
    ).data?.items ?? [];
  const target = { id, revision: revision?.number };

  const tags = (
    <>
      {open_reports > 0 && <Tag tone="bad">{count(open_reports, 'report')}</Tag>}
      {held && <Tag tone="warn">Held</Tag>}
      {forwarded && <Tag>Forwarded</Tag>}
      {restricted && <Tag tone="warn">Restricted</Tag>}
    </>
  );
  const evidence = (
    <Stack gap="xs" pl={{ sm: 54 }}>
      {content.description && <Text lineClamp={isPost ? undefined : 3}>{content.description}</Text>}
      {revision && <RevisionPreview id={id} number={revision.number} />}
      {reports.map(({ id: report, user_id, reason, description }) => (
        <Text key={report} size="sm" p="xs" bdrs="md" bg="var(--mantine-color-red-light)">
          <IconFlag size={14} /> <UserById id={user_id} />: {dotted(reason, description)}
        </Text>
      ))}
    </Stack>
  );
  const link = (
    <Anchor component={Link} to={`/store/${id}`} inherit>
      {name}
    </Anchor>
  );
  return (
    <Row
      icon={isPost ? IconMessage : iconOf(type)}
      title={isPost ? name : link}
      tags={tags}
      detail={
        <>
          by <UserById id={content.user_id} /> ·{' '}
          {dotted(
            !isPost && inWords(type),
            revision && `Version ${revision.version}`,
            formatDistance(item.created_at),
          )}
        </>
      }
      below={evidence}
    >
      <Button variant="default" onClick={() => askToReject(name, target, mayBan)}>
        Reject
      </Button>
      <ActionButton
        variant="light"
        run={() =>
          api.catalog.moderate({
            ...target,
            action: 'approve',
            report_ids: reports.map((it) => it.id),
          })
        }
        done="Approved."
      >
        Approve
      </ActionButton>
      <ActionMenu
        of={name}
        actions={{
          'Forward to a colleague':
            !forwarded &&
            (() => perform(() => api.catalog.moderate({ ...target, action: 'forward' }))),
          [restricted ? 'Show it again' : 'Hide it meanwhile']: () =>
            perform(() => api.catalog.restrictContent({ id, restricted: !restricted })),
        }}
      />
    </Row>
  );
}
