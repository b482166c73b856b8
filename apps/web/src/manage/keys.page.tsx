import { Checkbox, SimpleGrid, Switch, TextInput } from '@mantine/core';
import type { Input } from '@playfield/sdk';
import { IconKey } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { reveal } from '../dialogs/reveal';
import { ActionMenu, AddButton } from '../forms/action';
import { CHECKED } from '../forms/form';
import { formatDistance } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { useManagedGame } from './use-managed-game';

type Scope = NonNullable<Input<'auth.createApiKey'>['scopes']>[number];

const SCOPES: Partial<Record<Scope, string>> = {
  'scores:read': 'Read rankings',
  'scores:write': 'Post scores',
  'boards:manage': 'Define boards',
  'events:read': 'Read events',
  'events:write': 'Send events',
  'engagement:manage': 'Define rewards',
  'engagement:players': 'Reward players',
  'players:tokens': 'Issue player tokens',
  'wallets:read': 'Read wallets',
  'wallets:write': 'Move its currencies',
  saves: 'Read and write saves',
  'files:read': 'Download its files',
  'config:read': 'Read variables',
  'config:write': 'Change variables',
  'worlds:read': 'Read worlds',
  'worlds:write': 'Change worlds',
};

export function KeysPage(): ReactNode {
  const game = useManagedGame().slug;
  const revoke = (id: number, name: string): void =>
    confirm({
      title: `Revoke ${name}?`,
      text: 'Whatever uses it stops working at once.',
      submit: () => api.auth.revokeApiKey({ game, id }),
      action: 'Revoke',
    });
  const empty = (
    <Notice icon={IconKey} title="No keys yet">
      Your own back end uses a key to post scores and grant rewards.
    </Notice>
  );
  return (
    <Page
      title="API keys"
      lead="Keep them on a server. Never ship one in the game."
      actions={<AddButton onClick={() => askForKey(game)}>New key</AddButton>}
    >
      <PagedRows query={usePages('auth.listApiKeys', { game })} of="the keys" empty={empty}>
        {({ id, name, prefix, scopes, last_used_at, revoked_at }) => (
          <Row
            key={id}
            icon={IconKey}
            title={name}
            tags={revoked_at && <Tag tone="bad">Revoked</Tag>}
            detail={dotted(
              `${prefix}…`,
              scopes?.join(', ') ?? 'Every scope',
              last_used_at ? `Used ${formatDistance(last_used_at)}` : 'Never used',
            )}
          >
            <ActionMenu of={name} actions={{ Revoke: !revoked_at && (() => revoke(id, name)) }} />
          </Row>
        )}
      </PagedRows>
    </Page>
  );
}

function askForKey(game: string): void {
  ask({
    title: 'New API key',
    initial: { name: '', limited: false, scopes: [] as Scope[] },
    submit: async ({ name, limited, scopes }) => {
      const { key, hmac_secret } = await api.auth.createApiKey({
        game,
        name,
        scopes: limited ? scopes : undefined,
      });
      reveal('Your new key', { Key: key, 'Secret for signing requests': hmac_secret });
    },
    action: 'Create key',
    fields: (bind, { values }) => (
      <>
        <TextInput
          label="Name"
          description="Where it will be used"
          data-autofocus
          {...bind('name')}
        />
        <Switch label="Limit what it may do" {...bind('limited', CHECKED)} />
        {values.limited && (
          <Checkbox.Group label="Scopes" {...bind('scopes')}>
            <SimpleGrid cols={2} spacing="xs" mt={4}>
              {Object.entries(SCOPES).map(([scope, label]) => (
                <Checkbox key={scope} value={scope} label={label} />
              ))}
            </SimpleGrid>
          </Checkbox.Group>
        )}
      </>
    ),
  });
}
