import { ActionIcon, Group, Text } from '@mantine/core';
import { IconDownload, IconLock } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { ownAddress } from '../api/own-address';
import { useApi } from '../api/use-api';
import { perform } from '../forms/action';
import { formatDay } from '../layout/dates';
import { Panel } from '../layout/page';
import { formatBytes } from '../layout/wording';

/** The files of an item's newest revision. */
export function ItemFiles({ id }: { id: number }): ReactNode {
  const revision = useApi('catalog.listRevisions', { id, limit: 1 }).data?.items[0];
  if (!revision) return null;
  const { number, version, notes, downloadable, assets } = revision;
  const download = async (index: number): Promise<void> =>
    location.assign(ownAddress((await api.catalog.createFileLink({ id, number, index })).url));

  return (
    <Panel title="Files" lead={`Version ${version}, ${formatDay(revision.created_at)}`}>
      {notes && <Text size="sm">{notes}</Text>}
      {assets.map(({ index, path, filesize, removed }) => (
        <Group key={index} gap="xs" wrap="nowrap">
          <Text size="sm" fw={500} truncate mr="auto">
            {path}
          </Text>
          <Text size="sm" c="dimmed" flex="none">
            {removed ? 'Removed' : formatBytes(filesize)}
          </Text>
          {downloadable && !removed ? (
            <ActionIcon
              variant="light"
              aria-label={`Download ${path}`}
              onClick={() => void perform(() => download(index))}
            >
              <IconDownload size={16} />
            </ActionIcon>
          ) : (
            <IconLock size={16} role="img" aria-label="For its owners" />
          )}
        </Group>
      ))}
    </Panel>
  );
}
