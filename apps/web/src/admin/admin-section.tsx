import {
  IconBan,
  IconFolders,
  IconGavel,
  IconHeartbeat,
  IconHistory,
  IconKey,
  IconParking,
  IconShieldCheck,
  IconTicket,
  IconUsers,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { NotAllowed } from '../accounts/guards';
import { useMe } from '../accounts/use-user';
import { type Destination, SideNavigation } from '../layout/side-navigation';

/** Each page, after the privilege that it takes. */
const PAGES: Record<string, [string, Destination][]> = {
  People: [
    ['manage_users', ['/admin/users', 'Users', IconUsers]],
    ['manage_users', ['/admin/admins', 'Admins', IconShieldCheck]],
    ['grant', ['/admin/roles', 'Roles', IconKey]],
    ['invite', ['/admin/invites', 'Invites', IconTicket]],
  ],
  Safety: [
    ['moderate', ['/admin/moderation', 'Moderation', IconGavel]],
    ['ban', ['/admin/bans', 'Bans', IconBan]],
    ['audit', ['/admin/audit', 'Audit log', IconHistory]],
  ],
  Archive: [['moderate', ['/admin/files', 'File tree', IconFolders]]],
  Operations: [
    ['operate', ['/admin/health', 'Health', IconHeartbeat]],
    ['operate', ['/admin/parked', 'Parked events', IconParking]],
  ],
};

export function AdminSection(): ReactNode {
  const { privileges } = useMe();
  const path = useLocation().pathname.replace(/\/$/, '');
  const groups = Object.fromEntries(
    Object.entries(PAGES).map(([heading, pages]) => [
      heading,
      pages.filter(([need]) => privileges.includes(need)).map(([, page]) => page),
    ]),
  );
  const open = Object.values(groups).flatMap((pages) => pages.map(([to]) => to));
  if (path === '/admin' && open[0]) return <Navigate to={open[0]} replace />;
  if (!open.includes(path)) return <NotAllowed />;
  return (
    <SideNavigation label="Administration" groups={groups}>
      <Outlet />
    </SideNavigation>
  );
}
