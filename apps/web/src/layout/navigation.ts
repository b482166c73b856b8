import type { Account } from '../accounts/use-user';

/** Whoever holds one of these has a page under `/admin`. */
const STAFF = ['manage_users', 'grant', 'ban', 'invite', 'moderate', 'audit', 'operate'];

function isStaff(user: Account | undefined): boolean {
  return STAFF.some((privilege) => user?.privileges.includes(privilege));
}

/** The header's links. A new section takes a line here and one in the router. */
export function sectionsFor(user: Account | undefined): { to: string; label: string }[] {
  return [
    { to: '/', label: 'Discover' },
    { to: '/store', label: 'Store' },
    { to: '/mods', label: 'Mods' },
    { to: '/servers', label: 'Servers' },
    { to: '/teams', label: 'Teams' },
    { to: user ? '/manage' : '/manage/new', label: user ? 'Manage games' : 'Publish' },
    ...(isStaff(user) ? [{ to: '/admin', label: 'Admin' }] : []),
  ];
}
