import { Code, List } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../layout/dates';
import { Page, Panel } from '../layout/page';
import { Revisions } from './revisions';
import { Upload } from './upload';
import { useManagedGame } from './use-managed-game';

export function VersionsPage(): ReactNode {
  const { id, slug, latest_version: version } = useManagedGame();
  const lead = version
    ? `Players get version ${version.version}, from ${formatDay(version.created_at)}.`
    : 'One step to go: upload the game, and it can be played at once.';
  return (
    <Page title="Versions" lead={lead}>
      <Panel title={`Upload ${version ? 'a new' : 'the first'} version`}>
        <Upload game={slug} />
        <List size="sm" c="dimmed" spacing={4}>
          <List.Item>
            The zip needs an <Code>index.html</Code>, at its top or inside a folder.
          </List.Item>
          <List.Item>
            A <Code>thumbnail.png</Code> beside it becomes the cover. 800 × 480 fits best.
          </List.Item>
          <List.Item>If an upload fails, players keep the version that they have.</List.Item>
        </List>
      </Panel>
      <Revisions id={id} live={version?.version} />
    </Page>
  );
}
