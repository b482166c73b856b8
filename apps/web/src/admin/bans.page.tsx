import { SimpleGrid, TagsInput, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconBan, IconNetworkOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask } from '../dialogs/ask';
import { ActionButton, AddButton } from '../forms/action';
import { formatDistance, fromLocalInput } from '../layout/dates';
import { Notice } from '../layout/notice';
import { Page } from '../layout/page';
import { Tag } from '../layout/tag';
import { dotted } from '../layout/wording';
import { ChoiceFilter, useChoice } from '../lists/filters';
import { PagedRows, Row } from '../lists/rows';
import { userNamed } from '../people/ask-for-user';
import { UserById } from '../people/user-link';

const SHOWN = { active: 'In force', all: 'All' };
const BANNABLE = ['play', 'comment', 'trade', 'publish', 'host', 'web'];

export function BansPage(): ReactNode {
  const [shown] = useChoice('show', SHOWN);
  const actions = (
    <>
      <ChoiceFilter name="show" labels={SHOWN} />
      <AddButton onClick={askToBan}>New ban</AddButton>
    </>
  );
  const empty = (
    <Notice icon={IconBan} title="Nobody is banned">
      A ban names a user, an address or both, for everything or for some privileges.
    </Notice>
  );
  return (
    <Page title="Bans" lead="A ban takes hold within a second." actions={actions}>
      <PagedRows
        query={usePages('auth.listBans', { active: shown === 'active' || undefined })}
        of="the bans"
        empty={empty}
      >
        {(ban) => <BanRow key={ban.id} ban={ban} />}
      </PagedRows>
    </Page>
  );
}

function BanRow({ ban }: { ban: Schema<'Ban'> }): ReactNode {
  const { id, user_id, ip, cidr, privileges, active, expires_at } = ban;
  const term = expires_at ? `Ends ${formatDistance(expires_at)}` : 'For good';
  return (
    <Row
      icon={user_id ? IconBan : IconNetworkOff}
      title={
        <>
          {user_id && <UserById id={user_id} />} {ip && (cidr === null ? ip : `${ip}/${cidr}`)}
        </>
      }
      tags={
        <Tag tone={active ? 'bad' : 'plain'}>
          {active ? (privileges?.join(', ') ?? 'Everything') : 'Over'}
        </Tag>
      }
      detail={dotted(ban.reason, `Imposed ${formatDistance(ban.created_at)}`, active && term)}
    >
      {active && (
        <ActionButton run={() => api.auth.liftBan({ id })} done="The ban is lifted.">
          Lift
        </ActionButton>
      )}
    </Row>
  );
}

function askToBan(): void {
  ask({
    title: 'New ban',
    initial: { username: '', ip: '', reason: '', privileges: [] as string[], expires_at: '' },
    submit: async ({ username, ip, reason, privileges, expires_at }) =>
      api.auth.createBan({
        user_id: username || !ip ? (await userNamed(username)).id : null,
        ip: ip || null,
        reason,
        privileges: privileges.length > 0 ? privileges : undefined,
        expires_at: fromLocalInput(expires_at),
      }),
    action: 'Ban',
    danger: true,
    fields: (bind) => (
      <>
        <SimpleGrid cols={2}>
          <TextInput label="Username" data-autofocus {...bind('username')} />
          <TextInput label="Address or range" placeholder="203.0.113.0/24" {...bind('ip')} />
        </SimpleGrid>
        <TextInput label="Reason" description="They are shown this" {...bind('reason')} />
        <TagsInput
          label="Only from"
          description="Empty bans from everything"
          data={BANNABLE}
          {...bind('privileges')}
        />
        <TextInput
          label="Until"
          description="Empty is for good"
          type="datetime-local"
          {...bind('expires_at')}
        />
      </>
    ),
  });
}
