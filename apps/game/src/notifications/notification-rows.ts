import {
  BUILT_IN_MACROS,
  DomainError,
  fieldError,
  type Language,
  type Notification,
  type NotificationDraft,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  toPage,
} from '@playfield/contracts';
import { firstRow, type Queryable, rows, withIsoTimes } from '@playfield/database';
import type { EntityManager } from 'typeorm';

type Row = Omit<Notification, 'macros' | 'created_at' | 'updated_at'> & {
  created_at: Date;
  updated_at: Date;
};

const NOTIFICATIONS = `
  SELECT *, (
    SELECT json_agg(json_build_object('language_id', language_id, 'language', code, 'description', description) ORDER BY position)
    FROM notification_descriptions JOIN languages ON languages.id = language_id
    WHERE notification_id = notifications.id
  ) AS descriptions
  FROM notifications WHERE game_id = $1`;

export async function readNotification(
  db: Queryable,
  gameId: number,
  id: number,
): Promise<Notification> {
  const row = await firstRow<Row>(db, `${NOTIFICATIONS} AND id = $2`, [gameId, id]);
  if (!row) throw new DomainError('NOT_FOUND', `The game has no notification ${id}.`);
  return present(row);
}

export async function readNotifications(
  db: Queryable,
  gameId: number,
  { limit, cursor }: PageRequest,
): Promise<Page<Notification>> {
  const found = await rows<Row>(db, `${NOTIFICATIONS} AND id > $2 ORDER BY id LIMIT $3`, [
    gameId,
    readCursor(cursor, serialId) ?? 0,
    limit + 1,
  ]);
  return toPage(found, limit, ({ id }) => id, present);
}

export async function replaceDescriptions(
  tx: EntityManager,
  id: number,
  descriptions: NotificationDraft['descriptions'],
): Promise<void> {
  const codes = descriptions.map(({ language }) => language);
  const languages = await rows<Language>(
    tx,
    'SELECT * FROM languages WHERE code = ANY ($1) FOR KEY SHARE',
    [codes],
  );
  const languageIds = codes.map((code, index) => {
    const found = languages.find((language) => language.code === code);
    if (found) return found.id;
    throw fieldError(
      'INVALID_INPUT',
      `descriptions.${index}.language`,
      `There is no language "${code}". Ask staff to add it.`,
    );
  });
  await tx.query('DELETE FROM notification_descriptions WHERE notification_id = $1', [id]);
  await tx.query(
    `INSERT INTO notification_descriptions (notification_id, language_id, description, position)
     SELECT $1, * FROM unnest($2::integer[], $3::text[]) WITH ORDINALITY`,
    [id, languageIds, descriptions.map(({ description }) => description)],
  );
}

function present(row: Row): Notification {
  return {
    ...withIsoTimes(row),
    macros: [...BUILT_IN_MACROS, ...row.variables].map((name) => `{{${name}}}`),
  };
}
