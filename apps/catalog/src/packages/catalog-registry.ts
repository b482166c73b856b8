import type { Caller, Dependency } from '@playfield/contracts';
import { Parameters, type Queryable, rows } from '@playfield/database';
import { SemVer } from 'semver';
import { isUsable } from '../revisions/revision-rows';
import { Viewer } from '../visibility/viewer';
import type { Registry, Release } from './resolver';

/** The revisions that one caller may use, each read once for the length of one search. */
export class CatalogRegistry implements Registry {
  private readonly releases = new Map<number, Promise<Release[]>>();
  private readonly dependencies = new Map<number, Promise<Dependency[]>>();

  constructor(
    private readonly db: Queryable,
    private readonly caller: Caller,
    private readonly preferred: ReadonlySet<number>,
  ) {}

  releasesOf(contentId: number): Promise<Release[]> {
    return remember(this.releases, contentId, () => this.readReleases(contentId));
  }

  dependenciesOf({ id }: Release): Promise<Dependency[]> {
    const sql =
      'SELECT content_id, range FROM dependencies WHERE revision_id = $1 ORDER BY content_id';
    return remember(this.dependencies, id, () => rows(this.db, sql, [id]));
  }

  private async readReleases(contentId: number): Promise<Release[]> {
    const parameters = new Parameters();
    const viewer = new Viewer(this.caller, parameters);
    const found = await rows<Omit<Release, 'version'> & { version: string }>(
      this.db,
      `SELECT r.id, content_id, name, version FROM revisions r JOIN contents c ON c.id = content_id
       WHERE c.id = ${parameters.add(contentId)} AND ${viewer.sees('c')}
         AND ${viewer.seesRevision('c', 'r')} AND ${isUsable('r')}`,
      parameters.values,
    );
    const rank = ({ id }: Release): number => Number(this.preferred.has(id));
    return found
      .map((row) => ({ ...row, version: new SemVer(row.version) }))
      .sort((a, b) => rank(b) - rank(a) || b.version.compare(a.version));
  }
}

function remember<Value>(known: Map<number, Value>, key: number, read: () => Value): Value {
  const value = known.get(key) ?? read();
  known.set(key, value);
  return value;
}
