import pg from 'pg';

export interface SchemaOwner {
  readonly schema: string;
  readonly password: string;
}

/**
 * Gives each service a schema and a role that owns it and can reach nothing else. It is safe to
 * repeat. Returns each schema's connection URL.
 */
export async function provisionSchemas(
  adminUrl: string,
  owners: readonly SchemaOwner[],
): Promise<Map<string, string>> {
  const admin = new pg.Client({ connectionString: adminUrl, connectionTimeoutMillis: 10_000 });
  await admin.connect();
  try {
    await admin.query('BEGIN');
    await admin.query(`SELECT pg_advisory_xact_lock(hashtextextended('playfield:provision', 0))`);
    const urls = new Map<string, string>();
    for (const owner of owners) {
      // Roles are shared by the whole server, which may hold several installations.
      const role = `${admin.database}_${owner.schema}`;
      await provisionSchema(admin, role, owner);
      urls.set(owner.schema, urlAs(adminUrl, admin.database, role, owner.password));
    }
    await admin.query('COMMIT');
    return urls;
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

function urlAs(
  adminUrl: string,
  database: string | undefined,
  role: string,
  password: string,
): string {
  const url = new URL(adminUrl);
  url.username = role;
  url.password = password;
  url.pathname = `/${database}`;
  return url.href;
}
