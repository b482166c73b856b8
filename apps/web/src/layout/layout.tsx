import { Anchor, Container, Group, Text } from '@mantine/core';
import { lazy, type ReactNode, Suspense } from 'react';
import { Outlet, ScrollRestoration, useNavigation } from 'react-router';
import { useUser } from '../accounts/use-user';
import { Header } from './header';
import classes from './layout.module.css';

const Overlays = lazy(() => import('../dialogs/overlays'));

export function Layout(): ReactNode {
  const user = useUser();
  const loading = useNavigation().state === 'loading';
  return (
    <div className={classes.shell} data-loading={loading || undefined}>
      <a href="#content" className={classes.skip}>
        Skip to the content
      </a>
      <Header />
      <main id="content" tabIndex={-1} className={classes.content} aria-busy={loading}>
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
      {/* Only those who are signed in can change anything, so visitors are spared this script. */}
      <Suspense>{user && <Overlays />}</Suspense>
      <ScrollRestoration />
    </div>
  );
}
