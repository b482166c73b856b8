import { Injectable } from '@nestjs/common';
import {
  type addVersion,
  type Caller,
  DomainError,
  type GameVersion,
  type Input,
  ISOLATED_SUFFIX,
  type locateVersion,
  type Output,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, Parameters, rows } from '@playfield/database';
import { publicUrlOf, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import type { WantedFile } from '../revisions/revision-files';
import { RevisionsService } from '../revisions/revisions.service';
import { ContentAccessService } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import { BUILDS, COVER_ASSET, shownBuilds } from './builds';

const COVER = { type: 'image', type_name: 'preview', path: 'thumbnail.png' } as const;

interface VersionRow {
  readonly id: number;
  readonly slug: string;
  readonly number: number;
  readonly has_thumbnail: boolean;
  readonly cross_origin_isolated: boolean;
  readonly created_at: Date;
  readonly anyone_sees: boolean;
  readonly anyone_plays: boolean;
}

/** A game's versions: its revisions that have an asset of type `build`. */
@Injectable()
export class VersionsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
    private readonly revisions: RevisionsService,
    private readonly settings: Settings,
  ) {}

  async add(
    { game, cover_asset_id, ...build }: Input<typeof addVersion>,
    caller: UserCaller,
  ): Promise<GameVersion> {
    const { id } = await this.access.manageableGame(game, caller);
    const assets: WantedFile[] = [{ ...build, type: 'build', path: 'build.zip' }];
    if (cover_asset_id) assets.push({ asset_id: cover_asset_id, ...COVER });
    const number = await this.revisions.add(id, { notes: '', assets, dependencies: [] }, caller);
    const version = await onlyRow<VersionRow>(
      this.db,
      `SELECT ${versionColumns()} FROM ${BUILDS} JOIN contents c ON c.id = r.content_id
       WHERE c.id = $1 AND number = $2`,
      [id, number],
    );
    return this.present(version);
  }

  async locate(
    { game: slug, version }: Input<typeof locateVersion>,
    caller: Caller,
  ): Promise<Output<typeof locateVersion>> {
    const game = await this.access.viewableGame(slug, caller);
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const build = await firstRow<Output<typeof locateVersion>>(
      this.db,
      `SELECT c.id AS content_id, asset_id, ${COVER_ASSET} AS cover_asset_id,
         cross_origin_isolated, ${viewer.plays('c')} AS playable
       FROM ${BUILDS} JOIN contents c ON c.id = r.content_id
       WHERE c.id = ${parameters.add(game.id)} AND number = ${parameters.add(version)}
         AND ${viewer.seesRevision('c', 'r')}`,
      parameters.values,
    );
    if (!build) throw new DomainError('NOT_FOUND', `"${slug}" has no version ${version}.`);
    return build;
  }

  /** The newest version that the caller sees of each game that has one, by the game's id. */
  async latestOf(gameIds: number[], caller: Caller): Promise<Map<number, GameVersion>> {
    const parameters = new Parameters();
    const latest = await rows<VersionRow>(
      this.db,
      `SELECT latest.* FROM contents c, LATERAL (
         SELECT ${versionColumns()} FROM ${shownBuilds(new Viewer(caller, parameters))}
         ORDER BY number DESC LIMIT 1
       ) latest
       WHERE c.id = ANY (${parameters.add(gameIds)})`,
      parameters.values,
    );
    return new Map(latest.map((row) => [row.id, this.present(row)]));
  }

  private present(row: VersionRow): GameVersion {
    const folder = `/games/${encodeURIComponent(row.slug)}/${row.number}`;
    const path = `${folder}${row.cross_origin_isolated ? ISOLATED_SUFFIX : ''}/`;
    return {
      version: row.number,
      play_url: publicUrlOf(this.settings) + path,
      play_path: path,
      needs_pass: !(row.anyone_sees && row.anyone_plays),
      thumbnail_path: row.has_thumbnail && row.anyone_sees ? `${folder}/${COVER.path}` : null,
      created_at: row.created_at.toISOString(),
    };
  }
}

/** A frame and an image send no token, so what counts for them is what a visitor may do. */
function versionColumns(): string {
  const visitor = new Viewer({ kind: 'anonymous', requestId: '' }, new Parameters());
  return `c.id, slug, number, r.created_at, cross_origin_isolated,
    has_thumbnail OR ${COVER_ASSET} IS NOT NULL AS has_thumbnail, ${visitor.plays('c')} AS anyone_plays,
    ${visitor.sees('c')} AND ${visitor.seesRevision('c', 'r')} AS anyone_sees`;
}
