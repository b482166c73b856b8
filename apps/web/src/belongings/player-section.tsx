import {
  IconArrowsExchange,
  IconBackpack,
  IconDevices,
  IconInbox,
  IconLock,
  IconMoodSmile,
  IconShieldLock,
  IconUserCircle,
  IconUsers,
  IconWallet,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { SideNavigation } from '../layout/side-navigation';

const GROUPS = {
  People: [
    ['/me/inbox', 'Inbox', IconInbox],
    ['/me/friends', 'Friends', IconUsers],
  ],
  Belongings: [
    ['/me/characters', 'Characters', IconMoodSmile],
    ['/me/inventory', 'Inventory', IconBackpack],
    ['/me/wallet', 'Wallet', IconWallet],
    ['/me/trades', 'Trades', IconArrowsExchange],
  ],
  Settings: [
    ['/settings', 'Profile', IconUserCircle],
    ['/settings/security', 'Security', IconShieldLock],
    ['/settings/sign-ins', 'Sign-ins', IconDevices],
    ['/settings/privacy', 'Your data', IconLock],
  ],
} as const;

export function PlayerSection(): ReactNode {
  return (
    <SideNavigation label="Your pages" groups={GROUPS}>
      <Outlet />
    </SideNavigation>
  );
}
