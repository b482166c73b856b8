import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type findRevisions,
  type Input,
  type listRevisions,
  type Page,
  readCursor,
  type Revision,
  type RevisionFile,
  serialId,
  toPage,
} from '@playfield/contracts';
import { Parameters, rows } from '@playfield/database';
import { DataSource } from 'typeorm';
import { ContentAccessService } from '../visibility/content-access.service';
import { Viewer } from '../visibility/viewer';
import { type FileRow, hasOwnThumbnail, isShowcase } from './revision-files';
import { noSuchRevision } from './revision-rows';

const FOUND_PER_PAGE = 100;

interface RevisionRow extends Omit<Revision, 'assets' | 'created_at' | 'updated_at'> {
  readonly assets: (FileRow & Pick<RevisionFile, 'id' | 'removed'>)[];
  readonly created_at: Date;
  readonly updated_at: Date;
}

/** The end of a query on `revisions r`: further conditions, and its order. */
type Choice = (add: (value: unknown) => string) => string;

@Injectable()
export class RevisionViewsService {
  constructor(
    private readonly access: ContentAccessService,
    private readonly db: DataSource,
  ) {}

  async one(id: number, number: number, caller: Caller): Promise<Revision> {
    const [row] = await this.read(
      (add) => `r.content_id = ${add(id)} AND number = ${add(number)}`,
      caller,
    );
    if (!row) throw noSuchRevision(id, number);
    return present(row);
  }

  async list(
    { id, limit, cursor }: Input<typeof listRevisions>,
    caller: Caller,
  ): Promise<Page<Revision>> {
    await this.access.viewable(id, caller);
    const before = readCursor(cursor, serialId);
    const found = await this.read(
      (add) => `r.content_id = ${add(id)} ${before ? `AND number < ${add(before)}` : ''}
        ORDER BY number DESC LIMIT ${add(limit + 1)}`,
      caller,
    );
    return toPage(found, limit, ({ number }) => number, present);
  }

  async find(
    { ids, cursor }: Input<typeof findRevisions>,
    caller: Caller,
  ): Promise<Page<Revision>> {
    const unique = [...new Set(ids)];
    const rest = unique.slice(unique.indexOf(readCursor(cursor, serialId) ?? 0) + 1);
    const found = await this.read((add) => {
      const list = `${add(rest)}::integer[]`;
      return `r.id = ANY (${list}) ORDER BY array_position(${list}, r.id) LIMIT ${FOUND_PER_PAGE + 1}`;
    }, caller);
    return toPage(found, FOUND_PER_PAGE, ({ id }) => id, present);
  }

  private read(choose: Choice, caller: Caller): Promise<RevisionRow[]> {
    const parameters = new Parameters();
    const viewer = new Viewer(caller, parameters);
    // Outside a SELECT of its own, Postgres would answer `downloads` by reading all that they own.
    return rows(
      this.db,
      `SELECT r.id, content_id, number, version, notes, r.user_id, review, released,
         r.created_at, r.updated_at, (SELECT ${viewer.downloads('c')}) AS downloadable,
         ARRAY(SELECT to_json(f) FROM revision_assets f WHERE revision_id = r.id ORDER BY index) AS assets,
         ARRAY(
           SELECT json_build_object('content_id', d.content_id, 'range', range)
           FROM dependencies d WHERE revision_id = r.id ORDER BY d.content_id
         ) AS dependencies
       FROM revisions r JOIN contents c ON c.id = content_id
       WHERE ${viewer.sees('c')} AND ${viewer.seesRevision('c', 'r')}
         AND ${choose((value) => parameters.add(value))}`,
      parameters.values,
    );
  }
}

function present(row: RevisionRow): Revision {
  const assets = row.assets.map((file): RevisionFile => {
    const { id, index, type, type_name, path, mimetype, filesize, sha256, removed } = file;
    const download_path = `/v1/contents/${row.content_id}/revisions/${row.number}/files/${index}`;
    return {
      ...{ id, index, type, type_name, path, mimetype, filesize, sha256, removed, download_path },
      // Its uploader may have made the asset public, and then its id is a way to the bytes.
      asset_id: row.downloadable || isShowcase(file) ? file.asset_id : null,
      thumbnail_path: hasOwnThumbnail(file) && !removed ? `${download_path}/thumbnail` : null,
    };
  });
  return {
    ...row,
    assets,
    created_at: row.created_at.toISOString(),
    updated_at: row.updated_at.toISOString(),
  };
}
