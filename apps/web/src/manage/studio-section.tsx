import { IconBrush, IconDeviceGamepad2 } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Outlet } from 'react-router';
import { SideNavigation } from '../layout/side-navigation';

const GROUPS = {
  'Your work': [
    ['/manage', 'Games', IconDeviceGamepad2],
    ['/creations', 'Store items', IconBrush],
  ],
} as const;

export function StudioSection(): ReactNode {
  return (
    <SideNavigation label="Your work" groups={GROUPS}>
      <Outlet />
    </SideNavigation>
  );
}
