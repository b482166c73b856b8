import { Injectable } from '@nestjs/common';
import {
  type addVersion,
  type Caller,
  DomainError,
  type GameRef,
  type GameVersion,
  type Input,
  type locateVersion,
  type Output,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, onlyRow, rows } from '@playfield/database';
import { Audit, publicUrlOf, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { ContentAccessService } from '../visibility/content-access.service';

interface VersionRow {
  readonly number: number;
  readonly has_thumbnail: boolean;
  readonly created_at: Date;
}

/** A game's versions: its revisions, each with one asset of type `build`. */
@Injectable()
export class VersionsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  async add(input: Input<typeof addVersion>, caller: UserCaller): Promise<GameVersion> {
    const game = await this.access.manageableGame(input.game, caller);
    const version = await this.db.transaction(async (tx) => {
      // This also locks the game's row, so that uploads which end together get a number each.
      await tx.query('UPDATE contents SET updated_at = now() WHERE id = $1', [game.id]);
      const revision = await onlyRow<{ id: number; number: number; created_at: Date }>(
        tx,
        `INSERT INTO revisions (content_id, user_id, number)
         SELECT $1, $2, coalesce(max(number), 0) + 1 FROM revisions WHERE content_id = $1
         RETURNING id, number, created_at`,
        [game.id, caller.userId],
      );
      await tx.query(
        `INSERT INTO revision_assets (revision_id, asset_id, type, has_thumbnail)
         VALUES ($1, $2, 'build', $3)`,
        [revision.id, input.asset_id, input.has_thumbnail],
      );
      await this.audit.record(tx, caller, {
        action: 'version.publish',
        target: ['game', game.slug],
        details: { version: revision.number },
      });
      return { ...revision, has_thumbnail: input.has_thumbnail };
    });
    return this.present(game.slug, version);
  }

  async locate(
    { game: slug, version }: Input<typeof locateVersion>,
    caller: Caller,
  ): Promise<Output<typeof locateVersion>> {
    const game = await this.access.viewableGame(slug, caller);
    const build = await firstRow<{ asset_id: string }>(
      this.db,
      `SELECT asset_id FROM revisions JOIN revision_assets ON revision_id = revisions.id
       WHERE content_id = $1 AND number = $2 AND type = 'build'`,
      [game.id, version],
    );
    if (!build) throw new DomainError('NOT_FOUND', `"${slug}" has no version ${version}.`);
    return build;
  }

  /** The newest version of each game that has one, by the game's id. */
  async latestOf(gameIds: number[]): Promise<Map<number, GameVersion>> {
    const latest = await rows<VersionRow & GameRef>(
      this.db,
      `SELECT contents.id, slug, latest.* FROM contents, LATERAL (
         SELECT number, has_thumbnail, revisions.created_at
         FROM revisions JOIN revision_assets ON revision_id = revisions.id
         WHERE content_id = contents.id AND revision_assets.type = 'build'
         ORDER BY number DESC LIMIT 1
       ) latest
       WHERE contents.id = ANY ($1)`,
      [gameIds],
    );
    return new Map(latest.map((row) => [row.id, this.present(row.slug, row)]));
  }

  private present(slug: string, { number, has_thumbnail, created_at }: VersionRow): GameVersion {
    const path = `/games/${encodeURIComponent(slug)}/${number}/`;
    return {
      version: number,
      play_url: publicUrlOf(this.settings) + path,
      play_path: path,
      thumbnail_path: has_thumbnail ? `${path}thumbnail.png` : null,
      created_at: created_at.toISOString(),
    };
  }
}
