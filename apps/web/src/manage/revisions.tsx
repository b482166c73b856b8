import type { Schema } from '@playfield/sdk';
import { IconPackage } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { confirm } from '../dialogs/ask';
import { ActionMenu } from '../forms/action';
import { formatMoment } from '../layout/dates';
import { Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted, formatBytes } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';

/** The history of a game's or an item's uploads. `live` is the number of the one that players get. */
export function Revisions({ id, live }: { id: number; live?: number }): ReactNode {
  const query = usePages('catalog.listRevisions', { id });
  if (query.data?.length === 0) return null;
  return (
    <Part title="History">
      <PagedRows query={query} of="the versions" empty={null}>
        {(revision) => (
          <RevisionRow key={revision.id} revision={revision} live={revision.number === live} />
        )}
      </PagedRows>
    </Part>
  );
}

function RevisionRow({
  revision,
  live,
}: {
  revision: Schema<'Revision'>;
  live: boolean;
}): ReactNode {
  const { content_id: id, number, review, released, assets } = revision;
  const name = `Version ${assets.some(({ type }) => type === 'build') ? number : revision.version}`;
  const size = assets.reduce((sum, { filesize }) => sum + filesize, 0);
  const withdraw = (): void =>
    confirm({
      title: `Withdraw ${name.toLowerCase()}?`,
      text: live
        ? 'Players get the one before it, if there is one. This cannot be undone.'
        : 'This frees its space, and cannot be undone.',
      submit: () => api.catalog.withdrawRevision({ id, number }),
      action: 'Withdraw',
    });
  const tags = (
    <>
      {live && <Tag tone="good">Live</Tag>}
      {review === 'rejected' ? (
        <Tag tone="bad">Rejected</Tag>
      ) : (
        !released && <Tag tone="warn">In review</Tag>
      )}
    </>
  );
  return (
    <Row
      icon={IconPackage}
      title={name}
      tags={tags}
      detail={dotted(formatMoment(revision.created_at), formatBytes(size), revision.notes)}
    >
      <ActionMenu of={name} actions={{ Withdraw: withdraw }} />
    </Row>
  );
}
