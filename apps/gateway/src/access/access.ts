import {
  DomainError,
  hasScope,
  holds,
  type Identity,
  type KeyScope,
  type Privilege,
} from '@playfield/contracts';

export interface Rule {
  readonly kind: Exclude<Identity['kind'], 'system'>;
  readonly privilege?: Privilege;
  readonly scope?: KeyScope;
  readonly trusted?: true;
}

/**
 * Who may call a route: whoever meets one of the rules. A game's key or token never passes where
 * the path's `{game}` is another game. Beyond that, whether a caller may touch this particular
 * game or record is for the service that owns it to say.
 */
export interface Access {
  readonly rules: readonly Rule[];
  readonly readsCredentials: boolean;
  readonly unmetered?: boolean;
}

const KIND_NAMES: Readonly<Record<Rule['kind'], string>> = {
  anonymous: 'no credentials',
  user: "a user's access token",
  player: 'a player token',
  backend: "a game's API key",
  server: "a game server's token",
};

function only(rule: Rule): Access {
  return { rules: [rule], readsCredentials: true };
}

export function anyOf(...choices: Access[]): Access {
  return { rules: choices.flatMap(({ rules }) => rules), readsCredentials: true };
}

export function privilege(name: Privilege): Access {
  return only({ kind: 'user', privilege: name });
}

/** A game's back end, by a key or a signature that has this scope. */
export function scope(name: KeyScope): Access {
  return only({ kind: 'backend', scope: name });
}

export const anonymous = only({ kind: 'anonymous' });
export const user = only({ kind: 'user' });
export const player = only({ kind: 'player' });
/** A game's back end, whatever its key's scopes. What is not public takes a `scope` instead. */
const gameBackend = only({ kind: 'backend' });
/** Any server, which may be a stranger's. What writes or is private takes `trustedServer`. */
export const gameServer = only({ kind: 'server' });
/** `route` also holds the input's `user_id` to the server's own players, where it is bound so. */
export const trustedServer = only({ kind: 'server', trusted: true });

/** Credentials are optional, but those that are given must be good. */
export const anyone = anyOf(anonymous, user, player, gameBackend, gameServer);

/** Credentials are not even read, so a stale token does not stand in the way of signing in. */
export const open: Access = { rules: [{ kind: 'anonymous' }], readsCredentials: false };

/** Open, and under no rate limit: a flood must not make a healthy gateway look dead. */
export const probe: Access = { ...open, unmetered: true };

export function allows({ rules }: Access, identity: Identity): boolean {
  for (const { kind, privilege, scope, trusted } of rules) {
    if (kind !== identity.kind) continue;
    if (trusted && identity.kind === 'server' && !identity.trusted) continue;
    if ((!privilege || holds(identity, privilege)) && (!scope || hasScope(identity, scope))) {
      return true;
    }
  }
  return false;
}

/** Some dialects answer credentials that are missing otherwise than those that are bad. */
export class MissingCredentials extends DomainError {}

export function checkAccess(access: Access, identity: Identity): void {
  if (allows(access, identity)) return;
  const message = `This route needs ${describeRules(access.rules)}.`;
  throw identity.kind === 'anonymous'
    ? new MissingCredentials('UNAUTHORIZED', message)
    : new DomainError('FORBIDDEN', message);
}

export function checkOwnGame(identity: Identity, slug: string | undefined): void {
  if (slug === undefined || !('game' in identity)) return;
  if (slug === identity.game.slug || slug.toLowerCase() === identity.game.slug) return;
  throw new DomainError(
    'FORBIDDEN',
    `These credentials are for the game "${identity.game.slug}", and work for no other.`,
  );
}

export function describeRules(rules: readonly Rule[]): string {
  return rules
    .map(
      ({ kind, privilege, scope, trusted }) =>
        (trusted ? "a trusted game server's token" : KIND_NAMES[kind]) +
        (privilege ? ` with the ${privilege} privilege` : '') +
        (scope ? ` with the ${scope} scope` : ''),
    )
    .join(', or ');
}
