import { ActionIcon, Container, Group, Menu } from '@mantine/core';
import { IconMenu2 } from '@tabler/icons-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { Link, NavLink } from 'react-router';
import { AccountMenu } from '../accounts/account-menu';
import { useUser } from '../accounts/use-user';
import classes from './layout.module.css';
import logo from './logo.svg';
import { sectionsFor } from './navigation';
import { SchemeToggle } from './scheme-toggle';

const InboxBell = lazy(() => import('../inbox/inbox-bell'));

export function Header(): ReactNode {
  const user = useUser();
  const sections = sectionsFor(user);
  return (
    <header className={classes.header}>
      <Container className={classes.bar}>
        <Menu position="bottom-start" width={220}>
          <Menu.Target>
            <ActionIcon variant="subtle" color="gray" size={36} hiddenFrom="md" aria-label="Menu">
              <IconMenu2 size={22} />
            </ActionIcon>
          </Menu.Target>
          <Menu.Dropdown>
            {sections.map(({ to, label }) => (
              <Menu.Item key={to} component={Link} to={to} fz="md" py="xs">
                {label}
              </Menu.Item>
            ))}
          </Menu.Dropdown>
        </Menu>
        <Link to="/" className={classes.brand} aria-label="Playfield">
          <img src={logo} alt="" width={32} height={32} />
          <span>Playfield</span>
        </Link>
        <Group
          component="nav"
          aria-label="Sections"
          gap={2}
          visibleFrom="md"
          wrap="nowrap"
          className={classes.links}
        >
          {sections.map(({ to, label }) => (
            <NavLink key={to} to={to} end={to === '/'}>
              {label}
            </NavLink>
          ))}
        </Group>
        <Group gap={6} ml="auto" wrap="nowrap">
          <SchemeToggle />
          <Suspense>{user && <InboxBell key={user.id} />}</Suspense>
          <AccountMenu />
        </Group>
      </Container>
    </header>
  );
}
