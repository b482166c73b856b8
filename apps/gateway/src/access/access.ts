import { DomainError, holds, type Identity, type Privilege } from '@playfield/contracts';

export interface Rule {
  readonly kind: Exclude<Identity['kind'], 'system'>;
  readonly privilege?: Privilege;
}

/**
 * Who may call a route: whoever meets one of the rules. Whether they may touch this particular
 * game or record is for the service that owns it to say.
 */
export interface Access {
  readonly rules: readonly Rule[];
  readonly readsCredentials: boolean;
}

const KIND_NAMES: Readonly<Record<Rule['kind'], string>> = {
  anonymous: 'no credentials',
  user: "a user's access token",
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

export const user = only({ kind: 'user' });
export const gameBackend = only({ kind: 'backend' });
export const gameServer = only({ kind: 'server' });

/** Credentials are optional, but those that are given must be good. */
export const anyone = anyOf(only({ kind: 'anonymous' }), user, gameBackend, gameServer);

/** Credentials are not even read, so a stale token does not stand in the way of signing in. */
export const open: Access = { rules: [{ kind: 'anonymous' }], readsCredentials: false };

export function checkAccess({ rules }: Access, identity: Identity): void {
  for (const rule of rules) {
    if (rule.kind === identity.kind && (!rule.privilege || holds(identity, rule.privilege))) return;
  }
  throw new DomainError(
    identity.kind === 'anonymous' ? 'UNAUTHORIZED' : 'FORBIDDEN',
    `This route needs ${describeRules(rules)}.`,
  );
}

export function describeRules(rules: readonly Rule[]): string {
  return rules
    .map(
      ({ kind, privilege }) =>
        KIND_NAMES[kind] + (privilege ? ` with the ${privilege} privilege` : ''),
    )
    .join(', or ');
}
