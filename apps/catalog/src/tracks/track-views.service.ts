import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  type Input,
  type listTracks,
  type listTrackUsers,
  type Page,
  readCursor,
  serialId,
  toPage,
  type Track,
  type TrackUser,
  trackUserId,
} from '@playfield/contracts';
import { firstRow, Parameters, rows, withIsoTimes } from '@playfield/database';
import { Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { Viewer } from '../visibility/viewer';

/** No id has an x, so this is nobody's. */
const ERASED_CREATOR = 'user.xxx-xxx-xxx';

const TRACKS = `tracks t JOIN contents c ON c.id = t.content_id
  JOIN revisions r ON r.content_id = c.id AND r.number = 1`;

/** For a walk along all tracks. Free to choose, Postgres reads through every newer content too. */
const TRACKS_IN_ORDER = `tracks t JOIN contents c ON c.id = t.content_id + 0
  JOIN revisions r ON r.content_id = c.id AND r.number = 1`;

type Dated<View> = Omit<View, 'created_at'> & { readonly created_at: Date };
type TrackRow = Dated<Omit<Track, 'editor_url'>>;

/** A track's level is not stored: it is how its content stands in the catalog. */
function selectTracks(viewer: Viewer, tracks: string = TRACKS): string {
  return `SELECT t.id, t.content_id, t.name, coalesce(u.id, '${ERASED_CREATOR}') AS creator_id,
      side AS width, side AS height, t.sha256, legacy, route, download_count, c.created_at,
      format('/v1/contents/%s/revisions/1/files/0', c.id) AS download_path,
      coalesce(c.user_id = ${viewer.id}, false) AS mine,
      CASE WHEN restricted OR r.review = 'rejected' THEN 'hidden'
        WHEN held OR NOT r.released THEN 'processing'
        WHEN NOT published OR privacy IN ('private', 'friends') THEN 'private'
        ELSE privacy END AS visibility
    FROM ${tracks} LEFT JOIN track_users u ON u.user_id = c.user_id
    WHERE ${viewer.seesRevision('c', 'r')}`;
}

@Injectable()
export class TrackViewsService {
  constructor(
    private readonly db: DataSource,
    private readonly settings: Settings,
  ) {}

  async list(input: Input<typeof listTracks>, caller: Caller): Promise<Page<Track>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const before = readCursor(input.cursor, serialId);
    const conditions = [
      input.mine ? `c.user_id = ${viewer.id}` : viewer.finds('c'),
      ...(input.creator_id ? [`u.id = ${parameters.add(input.creator_id)}`] : []),
      ...(before ? [`t.content_id < ${parameters.add(before)}`] : []),
    ];
    const tracks = input.mine || input.creator_id ? TRACKS : TRACKS_IN_ORDER;
    const found = await rows<TrackRow>(
      this.db,
      `${selectTracks(viewer, tracks)} AND ${conditions.join(' AND ')}
       ORDER BY t.content_id DESC LIMIT ${parameters.add(input.limit + 1)}`,
      parameters.values,
    );
    return toPage(
      found,
      input.limit,
      (row) => row.content_id,
      (row) => this.present(row),
    );
  }

  async one(id: string, caller: Caller): Promise<Track> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const row = await firstRow<TrackRow>(
      this.db,
      `${selectTracks(viewer)} AND t.id = ${parameters.add(id)} AND ${viewer.sees('c')}`,
      parameters.values,
    );
    if (!row) throw new DomainError('NOT_FOUND', `There is no track ${id}.`);
    return this.present(row);
  }

  async users(
    { id, cursor, limit }: Input<typeof listTrackUsers>,
    caller: Caller,
  ): Promise<Page<TrackUser>> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    const found = await rows<Dated<TrackUser>>(
      this.db,
      `SELECT id, created_at, (
         SELECT count(*) FROM ${TRACKS}
         WHERE c.user_id = u.user_id AND ${viewer.finds('c')} AND ${viewer.seesRevision('c', 'r')}
       ) AS tracks
       FROM track_users u
       WHERE id > ${parameters.add(readCursor(cursor, trackUserId) ?? '')}
         ${id ? `AND id = ${parameters.add(id)}` : ''}
       ORDER BY id LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    return toPage(found, limit, (row) => row.id, withIsoTimes);
  }

  private present(row: TrackRow): Track {
    const editor = this.settings.trackEditorUrl ? new URL(this.settings.trackEditorUrl) : undefined;
    editor?.searchParams.set('track', row.id);
    return { ...withIsoTimes(row), editor_url: editor?.href ?? null };
  }
}
