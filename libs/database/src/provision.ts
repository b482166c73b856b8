import pg from 'pg';

export interface SchemaOwner {
  readonly schema: string;
  readonly password: string;
}

/**
 * Gives each service a schema and a role that owns it and can reach nothing else. It is safe to
 * repeat.
 */
export async function provisionSchemas(
  adminUrl: string,
  owners: readonly SchemaOwner[],
): Promise<void> {
  const admin = new pg.Client({ connectionString: adminUrl, connectionTimeoutMillis: 10_000 });
  await admin.connect();
  try {
    await admin.query('BEGIN');
    await admin.query(`SELECT pg_advisory_xact_lock(hashtextextended('playfield:provision', 0))`);
    for (const owner of owners) await provisionSchema(admin, roleOf(admin, owner), owner);
    await admin.query('COMMIT');
  } finally {
    await admin.end();
  }
}

async function provisionSchema(admin: pg.Client, name: string, owner: SchemaOwner): Promise<void> {
  const role = pg.escapeIdentifier(name);
  const schema = pg.escapeIdentifier(owner.schema);
  const { rowCount } = await admin.query('SELECT FROM pg_roles WHERE rolname = $1', [name]);
  if (rowCount === 0) {
    // An administrator who is no superuser must be a member of a role to give it a schema.
    await admin.query(`CREATE ROLE ${role}; GRANT ${role} TO CURRENT_USER`);
  }
  await admin.query(`
    ALTER ROLE ${role} LOGIN PASSWORD ${pg.escapeLiteral(owner.password)};
    CREATE SCHEMA IF NOT EXISTS ${schema} AUTHORIZATION ${role};
    REVOKE ALL ON SCHEMA ${schema} FROM PUBLIC;
    ALTER ROLE ${role} SET search_path = ${schema};
  `);
}

/** The URL that an owner connects by, once it is provisioned. */
export function urlOfOwner(adminUrl: string, owner: SchemaOwner): string {
  const admin = new pg.Client({ connectionString: adminUrl });
  const url = new URL(adminUrl);
  url.username = roleOf(admin, owner);
  url.password = owner.password;
  url.pathname = `/${admin.database}`;
  return url.href;
}

/** Roles are shared by the whole server, which may hold several installations. */
function roleOf({ database }: pg.Client, { schema }: SchemaOwner): string {
  return `${database}_${schema}`;
}
