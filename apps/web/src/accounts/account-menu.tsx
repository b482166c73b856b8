import { Button, Group, Menu, Text, UnstyledButton } from '@mantine/core';
import {
  IconBackpack,
  IconChevronDown,
  IconDeviceGamepad2,
  IconLogout,
  IconSettings,
  IconUser,
  IconUsers,
  IconWallet,
} from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { profilePath } from '../people/profile-path';
import { signOut } from './sign-out';
import { useUser } from './use-user';
import { useWayBack } from './use-way-back';
import { UserAvatar } from './user-avatar';

const LINKS = [
  ['/me/friends', 'Friends', IconUsers],
  ['/me/inventory', 'Inventory', IconBackpack],
  ['/me/wallet', 'Wallet', IconWallet],
  ['/manage', 'Manage games', IconDeviceGamepad2],
  ['/settings', 'Settings', IconSettings],
] as const;

export function AccountMenu(): ReactNode {
  const user = useUser();
  const wayBack = useWayBack();
  if (!user) {
    return (
      <>
        <Button component={Link} to="/sign-in" state={wayBack} variant="default">
          Sign in
        </Button>
        <Button component={Link} to="/sign-up" state={wayBack} visibleFrom="xs">
          Sign up
        </Button>
      </>
    );
  }
  return (
    <Menu position="bottom-end" width={220}>
      <Menu.Target>
        <UnstyledButton aria-label={`Account of ${user.username}`} bdrs="xl">
          <Group gap={8} wrap="nowrap">
            <UserAvatar name={user.username} size={36} />
            <Text fw={500} maw={160} truncate visibleFrom="sm">
              {user.username}
            </Text>
            <IconChevronDown size={16} />
          </Group>
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Label style={{ overflowWrap: 'anywhere' }}>Signed in as {user.username}</Menu.Label>
        <Menu.Item
          component={Link}
          to={profilePath(user.username)}
          leftSection={<IconUser size={18} />}
        >
          Your profile
        </Menu.Item>
        {LINKS.map(([to, label, Icon]) => (
          <Menu.Item key={to} component={Link} to={to} leftSection={<Icon size={18} />}>
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item onClick={() => void signOut()} leftSection={<IconLogout size={18} />}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
