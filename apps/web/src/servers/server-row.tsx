import { Progress, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconServer } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { Row } from '../lists/rows';

export type Server = Schema<'Server'>;

const COUNTRIES = new Intl.DisplayNames('en', { type: 'region' });

export function nameOfServer({ id, name }: Server): string {
  return name || `Server ${id}`;
}

interface Props {
  readonly server: Server;
  readonly detail?: string | false;
  readonly children: ReactNode;
}

export function ServerRow({ server, detail, children }: Props): ReactNode {
  const { players, max_players, country, ping, owner } = server;
  const tags = (
    <>
      {!server.online && <Tag>Offline</Tag>}
      {server.quarantine && <Tag tone="bad">Quarantined</Tag>}
      {server.trusted && <Tag tone="good">Official</Tag>}
    </>
  );
  const facts = dotted(
    detail,
    country && COUNTRIES.of(country.toUpperCase()),
    ping !== null && `${ping} ms`,
    owner && `Run by ${owner.username}`,
  );
  return (
    <Row icon={IconServer} title={nameOfServer(server)} tags={tags} detail={facts}>
      <div style={{ width: 112, marginRight: 8 }}>
        <Text size="sm" fw={500}>
          {players} {max_players !== null && `of ${max_players}`} playing
        </Text>
        {max_players !== null && (
          <Progress size="sm" value={(100 * players) / max_players} aria-label="Seats taken" />
        )}
      </div>
      {children}
    </Row>
  );
}
