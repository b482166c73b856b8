import { Anchor, Container, Group, Paper, Stack, Text, Typography } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { useApi } from '../api/use-api';
import { Comments } from '../comments/comments';
import { Reactions } from '../comments/reactions';
import { Columns } from '../layout/columns';
import { Loaded } from '../layout/loaded';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import classes from './archive.module.css';
import { authorPath, type Entry, known, shelfPath, TYPE_NAMES } from './entries';
import { EntryContents } from './entry-contents';
import { Downloads, Facts, OtherReleases } from './entry-side';

export function EntryPage(): ReactNode {
  const query = useApi('archive.get', { hash: useParams()['hash'] ?? '' });
  return (
    <Container size={1080}>
      <Loaded query={query} of="the entry" page>
        {(entry) => <EntryView key={entry.hash} entry={entry} />}
      </Loaded>
    </Container>
  );
}

function EntryView({ entry }: { entry: Schema<'ArchiveEntryDetail'> }): ReactNode {
  const { name, game, type, record, html } = entry;
  const content = useApi('catalog.getContent', { id: entry.content_id }).data;
  const words = known(record['reason']) ?? known(record['description']);
  const to = (path: string, label: string): ReactNode => (
    <Anchor component={Link} to={path} underline="always">
      {label}
    </Anchor>
  );
  const lead = (
    <>
      {to(shelfPath({ game }), game)} / {to(shelfPath({ game, type }), TYPE_NAMES[type][1])}
      {known(entry.author) && <> · by {to(authorPath(entry.author_slug), entry.author)}</>}
    </>
  );
  const actions = content && (
    <Group gap="xs">
      {content.restricted && <Tag tone="bad">Restricted</Tag>}
      {content.held && <Tag tone="warn">In review</Tag>}
      <Reactions content={content} />
    </Group>
  );
  const side = (
    <>
      <Downloads entry={entry} />
      <Facts entry={entry} />
      <OtherReleases entry={entry} />
    </>
  );
  return (
    <Page title={name} lead={lead} actions={actions}>
      <Columns side={side}>
        <Gallery entry={entry} />
        {words && <Text className={classes.words}>{words.replaceAll('||', '\n\n')}</Text>}
        {html && (
          <Paper p="lg">
            {/* The platform renders it from Markdown, with none of the author's own markup. */}
            <Typography dangerouslySetInnerHTML={{ __html: html }} />
          </Paper>
        )}
        <EntryContents entry={entry} />
        {content && <Comments content={content} />}
      </Columns>
    </Page>
  );
}

/** Pictures on other hosts are links, so that a visit here tells those hosts nothing. */
function Gallery({ entry: { name, files, images } }: { entry: Entry }): ReactNode {
  const own = files.filter(({ role }) => role === 'image');
  if (own.length === 0 && images.length === 0) return null;
  return own.length > 0 ? (
    <div className={classes.gallery}>
      {own.map(({ download_path, thumbnail_path }, index) => (
        <a key={download_path} href={download_path}>
          <img
            src={(index > 0 && thumbnail_path) || download_path}
            alt={`Screenshot ${index + 1} of ${name}`}
          />
        </a>
      ))}
    </div>
  ) : (
    <Stack gap={2}>
      {images.map(({ url }, index) => (
        <Anchor key={index} href={url} rel="noreferrer nofollow">
          Screenshot {index + 1}, on another site
        </Anchor>
      ))}
    </Stack>
  );
}
