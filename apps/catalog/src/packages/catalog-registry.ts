import type { Caller, Dependency } from '@playfield/contracts';
import { Parameters, type Queryable, rows } from '@playfield/database';
import { satisfies, SemVer } from 'semver';
import { isUsable } from '../revisions/revision-rows';
import { Viewer } from '../visibility/viewer';
import type { Registry, Release } from './resolver';

/** Once the search gives a release up, it is likely to try those after it. */
const RELEASES_AHEAD = 50;

/**
 * The revisions that one caller may use, for the length of one search. The search goes a level of
 * dependencies at a time, so all that has been asked for is read as soon as one of them is needed.
 */
export class CatalogRegistry implements Registry {
  private readonly releases = new Map<number, Release[]>();
  private readonly dependencies = new Map<number, Dependency[]>();
  /** The ranges that are asked of each content that has not been read. */
  private readonly asked = new Map<number, Set<string>>();

  constructor(
    private readonly db: Queryable,
    private readonly caller: Caller,
    requires: readonly Dependency[],
    private readonly preferred: ReadonlySet<number>,
  ) {
    this.note(requires);
  }

  async releasesOf(contentId: number): Promise<Release[]> {
    if (!this.releases.has(contentId)) await this.readLevel();
    return this.releases.get(contentId) ?? [];
  }

  async dependenciesOf(release: Release): Promise<Dependency[]> {
    if (!this.dependencies.has(release.id)) {
      const all = this.releases.get(release.content_id) ?? [];
      await this.readDependencies(all.slice(all.indexOf(release)).slice(0, RELEASES_AHEAD));
    }
    const needs = this.dependencies.get(release.id) ?? [];
    this.note(needs);
    return needs;
  }

  private note(needs: readonly Dependency[]): void {
    for (const { content_id, range } of needs)
      if (!this.releases.has(content_id))
        this.asked.set(content_id, (this.asked.get(content_id) ?? new Set<string>()).add(range));
  }

  private async readLevel(): Promise<void> {
    const level = [...this.asked];
    this.asked.clear();
    await this.readReleases(level.map(([id]) => id));
    const likely = level.flatMap(([id, ranges]) => {
      const fits = ({ version }: Release): boolean =>
        [...ranges].every((range) => satisfies(version, range));
      return this.releases.get(id)?.find(fits) ?? [];
    });
    await this.readDependencies(likely);
  }

  private async readReleases(contentIds: number[]): Promise<void> {
    const parameters = new Parameters();
    const viewer = new Viewer(this.caller, parameters);
    const found = await rows<Omit<Release, 'version'> & { version: string }>(
      this.db,
      `SELECT r.id, content_id, name, version FROM revisions r JOIN contents c ON c.id = content_id
       WHERE c.id = ANY (${parameters.add(contentIds)}) AND ${viewer.sees('c')}
         AND ${viewer.seesRevision('c', 'r')} AND ${isUsable('r')}`,
      parameters.values,
    );
    const rank = ({ id }: Release): number => Number(this.preferred.has(id));
    const releases = found
      .map((row) => ({ ...row, version: new SemVer(row.version) }))
      .sort((a, b) => rank(b) - rank(a) || b.version.compare(a.version));
    for (const id of contentIds) this.releases.set(id, []);
    for (const release of releases) this.releases.get(release.content_id)?.push(release);
  }

  private async readDependencies(releases: Release[]): Promise<void> {
    const ids = releases.map(({ id }) => id);
    const found = await rows<Dependency & { revision_id: number }>(
      this.db,
      `SELECT revision_id, content_id, range FROM dependencies
       WHERE revision_id = ANY ($1) ORDER BY content_id`,
      [ids],
    );
    for (const id of ids) this.dependencies.set(id, []);
    for (const { revision_id, ...need } of found) this.dependencies.get(revision_id)?.push(need);
  }
}
