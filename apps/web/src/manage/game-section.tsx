import { Anchor, Box, Text } from '@mantine/core';
import {
  IconAdjustments,
  IconAffiliate,
  IconChartAreaLine,
  IconGift,
  IconKey,
  IconServer,
  IconSpeakerphone,
  IconTrophy,
  IconUpload,
  IconUsersPlus,
  IconVariable,
  IconWheel,
  IconWorld,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link, Navigate, Outlet } from 'react-router';
import { useMe } from '../accounts/use-user';
import { useApi } from '../api/use-api';
import { Cover } from '../covers/cover';
import type { Game } from '../games/games.queries';
import { WithGame } from '../games/with-game';
import { type Destination, SideNavigation } from '../layout/side-navigation';

const PAGES: Record<string, Destination[]> = {
  Game: [
    ['', 'Versions', IconUpload],
    ['/details', 'Details', IconAdjustments],
    ['/insights', 'Insights', IconChartAreaLine],
  ],
  Online: [
    ['/keys', 'API keys', IconKey],
    ['/servers', 'Servers', IconServer],
    ['/boards', 'Leaderboards', IconTrophy],
    ['/worlds', 'Worlds', IconWorld],
  ],
  'Live operations': [
    ['/variables', 'Variables', IconVariable],
    ['/notifications', 'Notifications', IconSpeakerphone],
  ],
  Engagement: [
    ['/rewards', 'Rewards', IconGift],
    ['/wheels', 'Wheels', IconWheel],
    ['/campaigns', 'Campaigns', IconUsersPlus],
    ['/affiliates', 'Affiliates', IconAffiliate],
  ],
};

export function GameSection(): ReactNode {
  return <WithGame>{(game) => <Section key={game.id} game={game} />}</WithGame>;
}

function Section({ game }: { game: Game }): ReactNode {
  const { id, slug, name, author } = game;
  const own = author.id === useMe().id;
  const content = useApi('catalog.getContent', own ? null : { id });
  if (!own && content.isPending) return null;
  if (!own && !content.data?.mine.editable) return <Navigate to={`/games/${slug}`} replace />;

  const groups = Object.fromEntries(
    Object.entries(PAGES).map(([heading, pages]) => [
      heading,
      pages.map(([path, ...rest]): Destination => [`/manage/${slug}${path}`, ...rest]),
    ]),
  );
  const head = (
    <Box mb="xs">
      <Box visibleFrom="md" mb="xs">
        <Cover game={game} />
      </Box>
      <Text fw={700} size="lg" lh={1.2} truncate>
        {name}
      </Text>
      <Anchor component={Link} to={`/games/${slug}`} size="sm">
        Open the game's page
      </Anchor>
    </Box>
  );
  return (
    <SideNavigation label={`Manage ${name}`} head={head} groups={groups}>
      <Outlet context={game} />
    </SideNavigation>
  );
}
