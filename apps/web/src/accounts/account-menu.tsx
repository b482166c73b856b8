import { Button, Group, Menu, Text, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconDeviceGamepad2, IconLogout, IconPlus } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { signOut } from './sign-out';
import { useUser } from './use-user';
import { useWayBack } from './use-way-back';
import { UserAvatar } from './user-avatar';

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
    <Menu position="bottom-end" width={220} shadow="md">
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
        <Menu.Item component={Link} to="/manage" leftSection={<IconDeviceGamepad2 size={18} />}>
          My games
        </Menu.Item>
        <Menu.Item component={Link} to="/manage/new" leftSection={<IconPlus size={18} />}>
          Publish a game
        </Menu.Item>
        <Menu.Divider />
        <Menu.Item onClick={() => void signOut()} leftSection={<IconLogout size={18} />}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
