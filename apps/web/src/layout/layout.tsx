import { Anchor, Container, Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, NavLink, Outlet, ScrollRestoration } from 'react-router';
import { AccountMenu } from '../accounts/account-menu';
import { useUser } from '../accounts/use-user';
import classes from './layout.module.css';
import logo from './logo.svg';
import { SchemeToggle } from './scheme-toggle';

export function Layout(): ReactNode {
  const user = useUser();
  return (
    <div className={classes.shell}>
      <a href="#content" className={classes.skip}>
        Skip to the content
      </a>
      <header className={classes.header}>
        <Container className={classes.bar}>
          <Link to="/" className={classes.brand}>
            <img src={logo} alt="" width={32} height={32} />
            Playfield
          </Link>
          <Group component="nav" gap={4} visibleFrom="sm" className={classes.links}>
            <NavLink to="/" end>
              Discover
            </NavLink>
            {user ? (
              <NavLink to="/manage">My games</NavLink>
            ) : (
              <NavLink to="/manage/new">Publish</NavLink>
            )}
          </Group>
          <Group gap="xs" ml="auto" wrap="nowrap">
            <SchemeToggle />
            <AccountMenu />
          </Group>
        </Container>
      </header>
      <main id="content" tabIndex={-1} className={classes.content}>
        <Outlet />
      </main>
      <footer className={classes.footer}>
        <Container>
          <Group justify="space-between" gap="xs">
            <Text size="sm" c="dimmed">
              Playfield: games, and the things that players make for them.
            </Text>
            <Anchor href="/docs" size="sm">
              API reference
            </Anchor>
          </Group>
        </Container>
      </footer>
      <ScrollRestoration />
    </div>
  );
}
