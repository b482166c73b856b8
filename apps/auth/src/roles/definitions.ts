import { DomainError, type PrivilegeDefinition, type Role } from '@playfield/contracts';
import { type Queryable, rows } from '@playfield/database';

type Stored<Definition> = Omit<Definition, 'created_at' | 'updated_at'> & {
  readonly created_at: Date;
  readonly updated_at: Date;
};

/** All roles, or the one named. */
export async function readRoles(db: Queryable, name?: string): Promise<Role[]> {
  const found = await rows<Stored<Role>>(
    db,
    `SELECT *,
       (SELECT role FROM roles parent WHERE parent.id = roles.parent_id) AS parent,
       ARRAY(SELECT privilege FROM role_privileges JOIN privileges ON privileges.id = privilege_id
             WHERE role_id = roles.id ORDER BY privilege) AS privileges,
       ARRAY(SELECT privilege FROM role_grants
             WHERE role_id = roles.id ORDER BY privilege) AS effective_privileges
     FROM roles WHERE coalesce(role = $1, true) ORDER BY id`,
    [name],
  );
  return found.map((row) => ({ ...row, ...timesOf(row) }));
}

export async function readRole(db: Queryable, name: string): Promise<Role> {
  const [role] = await readRoles(db, name);
  if (!role) throw new DomainError('NOT_FOUND', `There is no role "${name}".`);
  return role;
}

export async function readPrivileges(db: Queryable): Promise<PrivilegeDefinition[]> {
  const found = await rows<Stored<PrivilegeDefinition>>(db, 'SELECT * FROM privileges ORDER BY id');
  return found.map((row) => ({ ...row, ...timesOf(row) }));
}

export async function readPrivilege(db: Queryable, name: string): Promise<PrivilegeDefinition> {
  return pick(await readPrivileges(db), name);
}

export async function privilegeIds(db: Queryable, names: readonly string[]): Promise<number[]> {
  const all = await readPrivileges(db);
  return [...new Set(names)].map((name) => pick(all, name).id);
}

function pick(all: PrivilegeDefinition[], name: string): PrivilegeDefinition {
  const found = all.find(({ privilege }) => privilege === name);
  if (!found) throw new DomainError('NOT_FOUND', `There is no privilege "${name}".`);
  return found;
}

function timesOf(row: Stored<object>): Pick<Role, 'created_at' | 'updated_at'> {
  return { created_at: row.created_at.toISOString(), updated_at: row.updated_at.toISOString() };
}
