import { Anchor, Container, Text } from '@mantine/core';
import { IconShield } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { useSignedIn } from '../accounts/use-signed-in';
import { useUser } from '../accounts/use-user';
import { api } from '../api/api';
import { usePages } from '../api/use-api';
import { ask } from '../dialogs/ask';
import { ActionButton, AddButton } from '../forms/action';
import { Notice } from '../layout/notice';
import { Page, Part } from '../layout/page';
import { Tag } from '../layout/tag';
import { count } from '../layout/wording';
import { PagedRows, Row } from '../lists/rows';
import { Crest, type Team } from './crest';
import { teamFields } from './team-fields';

export function TeamsPage(): ReactNode {
  const user = useUser();
  const navigate = useNavigate();
  const found = useSignedIn()(() =>
    ask({
      title: 'Found a team',
      initial: { name: '', tag: '', description: '' },
      submit: async (values) => navigate(`/teams/${(await api.player.createTeam(values)).id}`),
      action: 'Found team',
      fields: teamFields,
    }),
  );
  const empty = (
    <Notice icon={IconShield} title="No teams yet">
      Found the first one, and invite your friends.
    </Notice>
  );
  return (
    <Container size={900}>
      <Page
        title="Teams"
        lead="Play under one tag, in any game."
        actions={<AddButton onClick={found}>Found a team</AddButton>}
      >
        {user && <OwnTeams userId={user.id} />}
        <Part title="All teams">
          <PagedRows query={usePages('player.listTeams', {})} of="the teams" empty={empty}>
            {(team) => <TeamRow key={team.id} team={team} />}
          </PagedRows>
        </Part>
      </Page>
    </Container>
  );
}

function OwnTeams({ userId }: { userId: string }): ReactNode {
  const invitations = usePages('player.listTeamInvitations', {});
  const teams = usePages('player.listTeams', { member_id: userId });
  return (
    <>
      {!!invitations.data?.length && (
        <Part title="Invitations">
          <PagedRows query={invitations} of="the invitations" empty={null}>
            {(team) => (
              <TeamRow key={team.id} team={team}>
                <Invitation id={team.id} userId={userId} />
              </TeamRow>
            )}
          </PagedRows>
        </Part>
      )}
      {!!teams.data?.length && (
        <Part title="Your teams">
          <PagedRows query={teams} of="your teams" empty={null}>
            {(team) => <TeamRow key={team.id} team={team} />}
          </PagedRows>
        </Part>
      )}
    </>
  );
}

export function Invitation({ id, userId }: { id: number; userId: string }): ReactNode {
  return (
    <>
      <ActionButton run={() => api.player.removeFromTeam({ id, user_id: userId })}>
        Decline
      </ActionButton>
      <ActionButton
        variant="filled"
        run={() => api.player.joinTeam({ id })}
        done="Welcome to the team."
      >
        Join
      </ActionButton>
    </>
  );
}

function TeamRow({ team, children }: { team: Team; children?: ReactNode }): ReactNode {
  return (
    <Row
      picture={<Crest team={team} size={52} />}
      title={
        <Anchor component={Link} to={`/teams/${team.id}`} inherit fz="lg">
          {team.name}
        </Anchor>
      }
      tags={<Tag>{count(team.members, 'member')}</Tag>}
      detail={
        <Text inherit lineClamp={2}>
          {team.description}
        </Text>
      }
    >
      {children}
    </Row>
  );
}
