import { Controller } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  editProfile,
  fieldError,
  getAsset,
  getContent,
  getProfile,
  ifNotFound,
  type Input,
  type Profile,
  type UserCaller,
} from '@playfield/contracts';
import { onlyRow } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { PresenceService } from '../presence/presence.service';
import { UsersService } from '../users/users.service';
import { ProfileRecord } from './profile.entity';

const MODEL_TYPES = ['model', 'mesh', 'character'];

type ProfileRow = Omit<Profile, 'user' | 'presence' | 'avatar'> & {
  readonly avatar_id: string | null;
  readonly shut_out: boolean;
};

@Controller()
export class ProfilesController {
  constructor(
    private readonly bus: Bus,
    private readonly db: DataSource,
    private readonly presence: PresenceService,
    private readonly users: UsersService,
  ) {}

  @Handles(getProfile)
  async get({ user_id }: Input<typeof getProfile>, caller: Caller): Promise<Profile> {
    const viewerId = caller.kind === 'user' ? caller.userId : null;
    const user = await this.users.get(user_id, caller);
    const { shut_out, avatar_id, ...profile } = await onlyRow<ProfileRow>(
      this.db,
      `SELECT coalesce(bio, '') AS bio, avatar_id, model_id,
         (SELECT count(*) FROM friendships WHERE user_id = $1 AND state = 'friends') AS friends,
         (SELECT count(*) FROM follows WHERE target_id = $1) AS followers,
         (SELECT count(*) FROM follows WHERE user_id = $1) AS following,
         json_build_object(
           'friendship', coalesce((SELECT state FROM friendships WHERE user_id = $2 AND other_id = $1), 'none'),
           'following', EXISTS (SELECT FROM follows WHERE user_id = $2 AND target_id = $1),
           'blocked', EXISTS (SELECT FROM blocks WHERE user_id = $2 AND target_id = $1)
         ) AS mine,
         EXISTS (SELECT FROM blocks WHERE user_id = $1 AND target_id = $2) AS shut_out
       FROM (SELECT $1::uuid AS user_id) wanted LEFT JOIN profiles USING (user_id)`,
      [user_id, viewerId],
    );
    if (shut_out) throw new DomainError('NOT_FOUND', `There is no user ${user_id}.`);
    const isClose = viewerId === user_id || profile.mine.friendship === 'friends';
    const [presence = null] = await this.presence.of(isClose ? [user_id] : [], caller);
    return { ...profile, user, presence, avatar: await this.avatar(avatar_id, caller) };
  }

  @Handles(editProfile)
  async edit(changes: Input<typeof editProfile>, caller: UserCaller): Promise<Profile> {
    if (changes.avatar_id) await this.checkAvatar(changes.avatar_id, caller);
    if (changes.model_id) await this.checkModel(changes.model_id, caller);
    await this.db.manager.upsert(ProfileRecord, { ...changes, user_id: caller.userId }, [
      'user_id',
    ]);
    return this.get({ user_id: caller.userId }, caller);
  }

  /** One that has since been deleted, taken down or made private is not shown. */
  private async avatar(id: string | null, caller: Caller): Promise<Profile['avatar']> {
    const asset = id && (await this.bus.call(getAsset, { id }, caller).catch(ifNotFound));
    if (!asset || !asset.public || asset.deleted_at) return null;
    return { id: asset.id, path: asset.path, thumbnail_path: asset.thumbnail_path };
  }

  private async checkAvatar(id: string, caller: UserCaller): Promise<void> {
    const asset = await this.bus.call(getAsset, { id }, caller);
    if (
      asset.user_id === caller.userId &&
      asset.public &&
      !asset.deleted_at &&
      asset.mimetype.startsWith('image/')
    )
      return;
    throw fieldError('INVALID_INPUT', 'avatar_id', 'avatar_id must be a public image of your own.');
  }

  private async checkModel(id: number, caller: UserCaller): Promise<void> {
    const { type, open_source, restricted, mine } = await this.bus.call(getContent, { id }, caller);
    if (!MODEL_TYPES.includes(type)) {
      throw fieldError(
        'INVALID_INPUT',
        'model_id',
        `Content ${id} is of type ${type}; model_id takes ${MODEL_TYPES.join(', ')}.`,
      );
    }
    if (restricted || !(open_source || mine.owned))
      throw fieldError('FORBIDDEN', 'model_id', `You do not own content ${id}.`);
  }
}
