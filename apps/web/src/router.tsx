import type { ComponentType } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { SignedInOnly, SignedOutOnly } from './accounts/guards';
import { DiscoverPage } from './games/discover.page';
import { CrashPage } from './layout/crash.page';
import { Layout } from './layout/layout';
import { NotFoundPage } from './layout/not-found.page';
import { GamePage } from './play/game.page';

/** A page whose script is loaded when it is first opened. */
function lazy(path: string, Component: () => Promise<ComponentType>): RouteObject {
  return { path, lazy: { Component }, hydrateFallbackElement: <></> };
}

// The gateway serves a game's files at `/games/:slug/:version`, so no page can lie below a game's.
const pages: RouteObject[] = [
  { index: true, Component: DiscoverPage },
  { path: 'games/:slug', Component: GamePage },
  {
    Component: SignedOutOnly,
    children: [
      lazy('sign-in', async () => (await import('./accounts/sign-in.page')).SignInPage),
      lazy('sign-up', async () => (await import('./accounts/sign-up.page')).SignUpPage),
    ],
  },
  {
    Component: SignedInOnly,
    children: [
      lazy('manage', async () => (await import('./publish/my-games.page')).MyGamesPage),
      lazy('manage/new', async () => (await import('./publish/new-game.page')).NewGamePage),
      lazy('manage/:slug', async () => (await import('./publish/manage.page')).ManagePage),
    ],
  },
  { path: '*', Component: NotFoundPage },
];

export const router = createBrowserRouter([
  { Component: Layout, children: [{ ErrorBoundary: CrashPage, children: pages }] },
]);
