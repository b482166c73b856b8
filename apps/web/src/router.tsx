import type { ComponentType } from 'react';
import { createBrowserRouter, type RouteObject } from 'react-router';
import { SignedInOnly, SignedOutOnly } from './accounts/guards';
import { DiscoverPage } from './games/discover.page';
import { CrashPage } from './layout/crash.page';
import { Layout } from './layout/layout';
import { NotFoundPage } from './layout/not-found.page';

/** A page whose script is loaded when it is first opened. With `children`, it is their frame. */
function lazy<Name extends string>(
  path: string | undefined,
  name: Name,
  load: () => Promise<Record<NoInfer<Name>, ComponentType>>,
  children?: RouteObject[],
): RouteObject {
  const Component = async (): Promise<ComponentType> => (await load())[name];
  return { path, lazy: { Component }, hydrateFallbackElement: <></>, children };
}

// The gateway serves a game's files at `/games/:slug/:version`, so no page can lie below a game's.
// A new section takes its lines here and one in layout/navigation.ts.
const forEveryone: RouteObject[] = [
  { index: true, Component: DiscoverPage },
  lazy('games/:slug', 'GamePage', () => import('./play/game.page')),
  lazy('users/:username', 'ProfilePage', () => import('./people/profile.page')),
  lazy('store', 'StorePage', () => import('./store/store.page')),
  lazy('store/:id', 'ItemPage', () => import('./store/item.page')),
  lazy('mods', 'ArchivePage', () => import('./archive/archive.page')),
  lazy('mods/authors', 'AuthorsPage', () => import('./archive/authors.page')),
  lazy('mods/authors/:slug', 'AuthorPage', () => import('./archive/authors.page')),
  lazy('mods/:hash', 'EntryPage', () => import('./archive/entry.page')),
  lazy('servers', 'ServersPage', () => import('./servers/servers.page')),
  lazy('teams', 'TeamsPage', () => import('./teams/teams.page')),
  lazy('teams/:id', 'TeamPage', () => import('./teams/team.page')),
  lazy('account/recover', 'RecoverPage', () => import('./accounts/recover.page')),
  lazy('account/:purpose', 'MailedLinkPage', () => import('./accounts/mailed-link.page')),
];

const forVisitors: RouteObject[] = [
  lazy('sign-in', 'SignInPage', () => import('./accounts/sign-in.page')),
  lazy('sign-up', 'SignUpPage', () => import('./accounts/sign-up.page')),
];

const forPlayers: RouteObject[] = [
  lazy('mods/upload', 'UploadPage', () => import('./archive/upload.page')),
  lazy('spin/:slug', 'SpinPage', () => import('./wheels/spin.page')),
  lazy('invite/:slug', 'InvitePage', () => import('./referrals/invite.page')),
  lazy(undefined, 'PlayerSection', () => import('./belongings/player-section'), [
    lazy('me/inbox', 'InboxPage', () => import('./inbox/inbox.page')),
    lazy('me/friends', 'FriendsPage', () => import('./people/friends.page')),
    lazy('me/characters', 'CharactersPage', () => import('./characters/characters.page')),
    lazy('me/characters/:id', 'EditorPage', () => import('./characters/editor.page')),
    lazy('me/inventory', 'InventoryPage', () => import('./belongings/inventory.page')),
    lazy('me/wallet', 'WalletPage', () => import('./belongings/wallet.page')),
    lazy('me/trades', 'TradesPage', () => import('./belongings/trades.page')),
    lazy('settings', 'ProfileSettingsPage', () => import('./settings/profile-settings.page')),
    lazy('settings/security', 'SecurityPage', () => import('./settings/security.page')),
    lazy('settings/sign-ins', 'SignInsPage', () => import('./settings/sign-ins.page')),
    lazy('settings/privacy', 'PrivacyPage', () => import('./settings/privacy.page')),
  ]),
];

const forDevelopers: RouteObject[] = [
  lazy(undefined, 'StudioSection', () => import('./manage/studio-section'), [
    lazy('manage', 'MyGamesPage', () => import('./manage/my-games.page')),
    lazy('creations', 'CreationsPage', () => import('./creations/creations.page')),
    lazy('creations/:id', 'CreationPage', () => import('./creations/creation.page')),
  ]),
  lazy('manage/new', 'NewGamePage', () => import('./manage/new-game.page')),
  lazy('manage/:slug', 'GameSection', () => import('./manage/game-section'), [
    lazy('', 'VersionsPage', () => import('./manage/versions.page')),
    lazy('details', 'DetailsPage', () => import('./manage/details.page')),
    lazy('keys', 'KeysPage', () => import('./manage/keys.page')),
    lazy('servers', 'GameServersPage', () => import('./manage/game-servers.page')),
    lazy('boards', 'BoardsPage', () => import('./manage/boards.page')),
    lazy('worlds', 'WorldsPage', () => import('./worlds/worlds.page')),
    lazy('worlds/:id', 'WorldPage', () => import('./worlds/world.page')),
    lazy('variables', 'VariablesPage', () => import('./live-ops/variables.page')),
    lazy('notifications', 'NotificationsPage', () => import('./live-ops/notifications.page')),
    lazy('rewards', 'RewardsPage', () => import('./rewards/rewards.page')),
    lazy('wheels', 'WheelsPage', () => import('./wheels/wheels.page')),
    lazy('wheels/:id', 'WheelEditorPage', () => import('./wheels/wheel-editor.page')),
    lazy('campaigns', 'CampaignsPage', () => import('./referrals/campaigns.page')),
    lazy('affiliates', 'AffiliatesPage', () => import('./affiliates/affiliates.page')),
    lazy('insights', 'InsightsPage', () => import('./insights/insights.page')),
  ]),
];

const forStaff: RouteObject[] = [
  lazy('admin', 'AdminSection', () => import('./admin/admin-section'), [
    lazy('users', 'UsersPage', () => import('./admin/users.page')),
    lazy('admins', 'AdminsPage', () => import('./admin/users.page')),
    lazy('roles', 'RolesPage', () => import('./admin/roles.page')),
    lazy('invites', 'InvitesPage', () => import('./admin/invites.page')),
    lazy('moderation', 'ModerationPage', () => import('./admin/moderation.page')),
    lazy('bans', 'BansPage', () => import('./admin/bans.page')),
    lazy('audit', 'AuditPage', () => import('./admin/audit.page')),
    lazy('files', 'FilesPage', () => import('./file-tree/files.page')),
    lazy('health', 'HealthPage', () => import('./admin/health.page')),
    lazy('parked', 'ParkedPage', () => import('./admin/parked.page')),
  ]),
];

const pages: RouteObject[] = [
  ...forEveryone,
  { Component: SignedOutOnly, children: forVisitors },
  { Component: SignedInOnly, children: [...forPlayers, ...forDevelopers, ...forStaff] },
  { path: '*', Component: NotFoundPage },
];

export const router = createBrowserRouter([
  { Component: Layout, children: [{ ErrorBoundary: CrashPage, children: pages }] },
]);
