import {
  assetId,
  DomainError,
  editProfile,
  getMe,
  holds,
  invalid,
  isObject,
  updateAsset,
} from '@playfield/contracts';
import { z } from 'zod';
import type { Exchange } from '../../routing/route';
import type { HubRecord } from '../reading/records';
import { withUploads } from './bodies';
import { ifChanged, reference } from './references';

const changes = z
  .object({
    model: reference.nullable(),
    avatar: z.preprocess((given) => (isObject(given) ? given['id'] : given), assetId.nullable()),
    username: z.string(),
    email: z.string().nullable(),
    password: z.string(),
  })
  .partial();

export async function updateHubUser(exchange: Exchange, current: HubRecord): Promise<void> {
  const { request, bus, caller } = exchange;
  const me = await bus.call(getMe, {}, caller);
  if (me.number !== current.id) throw new DomainError('FORBIDDEN', 'You can change only yourself.');
  if (request.isMultipart() && !holds(caller, 'publish'))
    throw new DomainError('FORBIDDEN', 'Uploading takes the publish privilege.');

  await withUploads(exchange, changes, 'avatar', async (body, [upload, second]) => {
    const { username = me.username, email = me.email, password } = body;
    if (username !== me.username) throw invalid('A username cannot change.');
    if (email !== me.email || password !== undefined)
      throw invalid('Change an address at /v1/me/email, and a password at /v1/me/password.');
    if (second) throw invalid('Send one avatar.');
    if (upload) await bus.call(updateAsset, { id: upload.id, public: true }, caller);
    const model_id = ifChanged(current, 'model', body.model);
    await bus.call(editProfile, { model_id, avatar_id: upload?.id ?? body.avatar }, caller);
  });
}
