import { Container, Stack, Text, Title } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { useNavigate, useParams } from 'react-router';
import { useUser } from '../accounts/use-user';
import { api } from '../api/api';
import { useApi, usePages } from '../api/use-api';
import { ask, confirm } from '../dialogs/ask';
import { ActionButton, ActionMenu, AddButton } from '../forms/action';
import { Banner } from '../layout/banner';
import { formatDay } from '../layout/dates';
import { Loaded } from '../layout/loaded';
import { Part } from '../layout/page';
import { PageTitle } from '../layout/page-title';
import { Tag } from '../layout/tag';
import { count, dotted } from '../layout/wording';
import { PagedRows } from '../lists/rows';
import { askForUser } from '../people/ask-for-user';
import { PersonRow } from '../people/person-row';
import { Crest, type Team } from './crest';
import { teamFields } from './team-fields';
import { Invitation } from './teams.page';

export function TeamPage(): ReactNode {
  return (
    <Container size={900}>
      <Loaded
        query={useApi('player.getTeam', { id: Number(useParams()['id']) })}
        of="the team"
        page
      >
        {(team) => <TeamView team={team} />}
      </Loaded>
    </Container>
  );
}

function TeamView({ team }: { team: Team }): ReactNode {
  const { id, name, tag, description, founder_id } = team;
  const me = useUser();
  const leads = me?.id === founder_id;
  const invited = useApi('player.listTeamInvitations', me ? { limit: 100 } : null).data?.items.some(
    (it) => it.id === id,
  );
  const actions = leads ? (
    <Leadership team={team} />
  ) : (
    me && invited && <Invitation id={id} userId={me.id} />
  );

  function memberActions({
    id: user_id,
    username,
  }: Schema<'PublicUser'>): Record<string, false | (() => void)> {
    const remove = (title: string, action: string) => () =>
      confirm({ title, action, submit: () => api.player.removeFromTeam({ id, user_id }) });
    const handOver = (): void =>
      confirm({
        title: `Hand ${name} over to ${username}?`,
        action: 'Hand over',
        submit: () => api.player.updateTeam({ id, founder_id: user_id }),
      });
    return {
      'Hand the team over': leads && user_id !== founder_id && handOver,
      Remove: leads && user_id !== founder_id && remove(`Remove ${username}?`, 'Remove'),
      'Leave the team': !leads && user_id === me?.id && remove(`Leave ${name}?`, 'Leave'),
    };
  }

  return (
    <Stack gap="xl">
      <PageTitle>{name}</PageTitle>
      <Banner seed={tag} palette={id} picture={<Crest team={team} size={104} />} actions={actions}>
        <Title>{name}</Title>
        <Text c="dimmed">
          {dotted(tag, count(team.members, 'member'), `Founded ${formatDay(team.created_at)}`)}
        </Text>
        {description && <Text mt="xs">{description}</Text>}
      </Banner>
      <Part title="Members">
        <PagedRows query={usePages('player.listTeamMembers', { id })} of="the members" empty={null}>
          {(contact) => (
            <PersonRow
              key={contact.user.id}
              contact={contact}
              tags={contact.user.id === founder_id && <Tag tone="brand">Founder</Tag>}
              detail={`Since ${formatDay(contact.since)}`}
            >
              <ActionMenu of={contact.user.username} actions={memberActions(contact.user)} />
            </PersonRow>
          )}
        </PagedRows>
      </Part>
      {leads && <Invited id={id} />}
    </Stack>
  );
}

function Leadership({ team: { id, name, tag, description } }: { team: Team }): ReactNode {
  const navigate = useNavigate();
  const invite = (): void =>
    askForUser({
      title: `Invite to ${name}`,
      action: 'Send invitation',
      submit: (user) => api.player.inviteToTeam({ id, user_id: user.id }),
    });
  const edit = (): void =>
    ask({
      title: 'Edit the team',
      initial: { name, tag, description },
      submit: (values) => api.player.updateTeam({ id, ...values }),
      action: 'Save',
      fields: teamFields,
    });
  const disband = (): void =>
    confirm({
      title: `Disband ${name}?`,
      submit: () =>
        api.player.deleteTeam({ id }).then(() => navigate('/teams', { flushSync: true })),
      action: 'Disband',
    });
  return (
    <>
      <AddButton onClick={invite}>Invite</AddButton>
      <ActionMenu of={name} actions={{ Edit: edit, Disband: disband }} />
    </>
  );
}

function Invited({ id }: { id: number }): ReactNode {
  const query = usePages('player.listTeamMembers', { id, invited: true });
  if (!query.data?.length) return null;
  return (
    <Part title="Invited">
      <PagedRows query={query} of="the invitations" empty={null}>
        {(contact) => (
          <PersonRow key={contact.user.id} contact={contact}>
            <ActionButton run={() => api.player.removeFromTeam({ id, user_id: contact.user.id })}>
              Withdraw
            </ActionButton>
          </PersonRow>
        )}
      </PagedRows>
    </Part>
  );
}
