import { NavLink, Paper } from '@mantine/core';
import {
  IconChevronRight,
  IconServer,
  IconShoppingBag,
  IconUsersPlus,
  IconWheel,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useUser } from '../accounts/use-user';
import { useApi } from '../api/use-api';
import type { Game } from '../games/games.queries';

export function GameLinks({ game }: { game: Game }): ReactNode {
  const wanted = useUser() && ({ tenant_id: game.slug, show: 'available', limit: 1 } as const);
  const hasWheel = useApi('engagement.browseWheels', wanted ?? null).data?.wheels.length;
  const links = [
    ...(hasWheel ? ([[`/spin/${game.slug}`, 'Spin and win', IconWheel]] as const) : []),
    [`/invite/${game.slug}`, 'Invite friends', IconUsersPlus],
    [`/servers?game=${game.slug}`, 'Servers', IconServer],
    [`/store?for=${game.id}`, 'Made for this game', IconShoppingBag],
  ] as const;
  return (
    <Paper component="nav" aria-label={`More of ${game.name}`} p={6}>
      {links.map(([to, label, Icon]) => (
        <NavLink
          key={to}
          component={Link}
          to={to}
          label={label}
          fw={500}
          bdrs={12}
          leftSection={<Icon size={20} stroke={1.75} />}
          rightSection={<IconChevronRight size={16} />}
        />
      ))}
    </Paper>
  );
}
