import { Anchor, Breadcrumbs, Button, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconFile, IconFileOff, IconFolder, IconLink } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useApi, usePages } from '../api/use-api';
import { ActionMenu, AddButton } from '../forms/action';
import { formatDistance } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { count, dotted, formatBytes } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import {
  askForDirectory,
  askForIndex,
  askToDescribe,
  askToLink,
  askToMove,
  askToRemove,
  askToReplace,
  askToUpload,
} from './tree-dialogs';

type Entry = Schema<'TreeEntry'>;

const ICONS = {
  directory: IconFolder,
  file: IconFile,
  link: IconLink,
  redirect: IconLink,
  missing: IconFileOff,
};

export function FilesPage(): ReactNode {
  const path = useSearchParams()[0].get('path') ?? '';
  return (
    <Loaded query={useApi('tree.get', { path })} of="the directory" page>
      {({ entry }) => <Directory directory={entry} />}
    </Loaded>
  );
}

function Directory({ directory }: { directory: Entry }): ReactNode {
  const { path, description } = directory;
  const steps = path.split('/').filter(Boolean);
  const actions = (
    <>
      <Button variant="default" component="a" href={publicAddress(path)}>
        Public page
      </Button>
      <AddButton onClick={() => askToUpload(path)}>Upload</AddButton>
      <ActionMenu
        of="this directory"
        actions={{
          'New directory': () => askForDirectory(path),
          Describe: () => askToDescribe(directory),
          'Edit its Index file': () => askForIndex(path),
        }}
      />
    </>
  );
  const empty = (
    <Notice icon={IconFolder} title="Nothing here yet">
      Upload files, or bring a whole tree in with playfield archive tree import.
    </Notice>
  );
  return (
    <Page title="File tree" lead="Every address here is permanent." actions={actions}>
      {steps.length > 0 && (
        <Breadcrumbs style={{ flexWrap: 'wrap', rowGap: 8 }}>
          {['Top', ...steps].map((name, depth) => (
            <Anchor
              key={depth}
              component={Link}
              to={pageOf(steps.slice(0, depth).join('/'))}
              style={{ whiteSpace: 'normal' }}
            >
              {name}
            </Anchor>
          ))}
        </Breadcrumbs>
      )}
      {description && (
        <Text c="dimmed" lineClamp={3}>
          {description}
        </Text>
      )}
      <PagedRows
        query={usePages('tree.list', { directory: path, limit: 100 })}
        of="the files"
        empty={empty}
      >
        {(entry) => <EntryRow key={entry.path} entry={entry} />}
      </PagedRows>
    </Page>
  );
}

function EntryRow({ entry }: { entry: Entry }): ReactNode {
  const { path, name, kind, link, size, counts, modified_at, metadata } = entry;
  const end = link ?? entry;
  const exists = kind !== 'missing';
  const title =
    end.kind === 'directory' ? (
      <Anchor component={Link} to={pageOf(end.path)} inherit>
        {name}
      </Anchor>
    ) : exists ? (
      <Anchor href={publicAddress(path)} inherit>
        {name}
      </Anchor>
    ) : (
      name
    );
  return (
    <Row
      icon={ICONS[kind]}
      title={title}
      tags={Object.keys(metadata).map((key) => (
        <Tag key={key} tone="brand">
          {key}
        </Tag>
      ))}
      detail={
        <Text inherit lineClamp={2}>
          {dotted(
            !exists && 'In the Index, but has no file',
            link && `Links to /${link.path}`,
            counts && count(counts.files, 'file'),
            size !== null && formatBytes(size),
            modified_at && formatDistance(modified_at),
            entry.description || entry.parent_descriptions[0]?.description,
          )}
        </Text>
      }
    >
      <ActionMenu
        of={name}
        actions={{
          Describe: () => askToDescribe(entry),
          Replace: kind === 'file' && (() => askToReplace(entry)),
          'Link to it': exists && (() => askToLink(entry)),
          Move: exists && (() => askToMove(entry)),
          Remove: () => askToRemove(entry),
        }}
      />
    </Row>
  );
}

function pageOf(path: string): string {
  return `/admin/files?path=${encodeURIComponent(path)}`;
}

function publicAddress(path: string): string {
  return `/archive/${path.split('/').map(encodeURIComponent).join('/')}`;
}
