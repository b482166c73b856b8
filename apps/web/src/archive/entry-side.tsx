import { Anchor, Button, Text } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { Fragment, type ReactNode } from 'react';
import { Link } from 'react-router';
import { useApi } from '../api/use-api';
import { Panel } from '../layout/page';
import { dotted, formatBytes } from '../layout/wording';
import classes from './archive.module.css';
import { type Entry, known, TYPE_NAMES } from './entries';

export function Downloads({ entry }: { entry: Entry }): ReactNode {
  const files = entry.files.filter(({ role }) => role === 'file');
  const mirrors = entry.mirrors.filter(({ url }) => URL.canParse(url));
  const hasSeveral = new Set(mirrors.map(({ name }) => name)).size > 1;
  if (files.length === 0 && mirrors.length === 0) return null;
  return (
    <Panel title="Download">
      {files.map(({ path, size, download_path }) => (
        <Button
          key={path}
          component="a"
          href={download_path}
          leftSection={<IconDownload size={18} />}
        >
          <Text span inherit truncate>
            {dotted(path.replace(/.*\//, ''), formatBytes(size))}
          </Text>
        </Button>
      ))}
      {mirrors.map(({ name, url }, index) => (
        <Anchor key={index} href={url} rel="noreferrer nofollow" size="sm" truncate>
          {dotted(hasSeveral && name, new URL(url).host)}
        </Anchor>
      ))}
    </Panel>
  );
}

export function Facts({ entry }: { entry: Entry }): ReactNode {
  const { record, type, also_types } = entry;
  const yesOrNo = (value: unknown): string | false =>
    typeof value === 'boolean' && (value ? 'Yes' : 'No');
  const facts = {
    Type: [type, ...also_types].map((one) => TYPE_NAMES[one][0]).join(', '),
    Title: record['title'] !== entry.name && known(record['title']),
    Gametype: known(entry.gametype),
    Players: known(record['playerCount']),
    Bots: yesOrNo(record['bots']),
    'Team colours': yesOrNo(record['teamSkins']),
    Released: entry.release_date,
    'SHA-1': known(record['hash']),
  };
  return (
    <Panel title="Details">
      <dl className={classes.facts}>
        {Object.entries(facts)
          .filter(([, value]) => value)
          .map(([label, value]) => (
            <Fragment key={label}>
              <dt>{label}</dt>
              <dd>{value}</dd>
            </Fragment>
          ))}
      </dl>
    </Panel>
  );
}

export function OtherReleases({ entry: { hash, variation_of } }: { entry: Entry }): ReactNode {
  const older = useApi('archive.list', { variation_of: hash, limit: 100 }).data?.items ?? [];
  const newest = useApi('archive.get', variation_of ? { hash: variation_of } : null).data;
  const others = newest ? [newest, ...older] : older;
  if (others.length === 0) return null;
  return (
    <Panel title={newest ? 'Newest release' : 'Older releases'}>
      {others.map((other) => (
        <Anchor key={other.hash} component={Link} to={`/mods/${other.hash}`} size="sm" truncate>
          {dotted(known(other.record['originalFilename']) ?? other.name, other.release_date)}
        </Anchor>
      ))}
    </Panel>
  );
}
