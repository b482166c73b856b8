import { Controller } from '@nestjs/common';
import {
  type BackendCaller,
  createPlayerToken,
  DomainError,
  fieldError,
  type Input,
  type Output,
  type PlayerClaims,
  resolveGame,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Clock, Settings } from '@playfield/service';
import { DataSource } from 'typeorm';
import { SigningKeysService } from './signing-keys.service';

type Request = Input<typeof createPlayerToken>;

@Controller()
export class PlayerTokensController {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly settings: Settings,
    private readonly signingKeys: SigningKeysService,
  ) {}

  @Handles(createPlayerToken)
  async create(
    input: Request,
    caller: UserCaller | BackendCaller,
  ): Promise<Output<typeof createPlayerToken>> {
    const claims =
      caller.kind === 'user' ? await this.ofUser(input, caller) : ofBackend(input, caller);
    const seconds = this.settings.playerTokenSeconds;
    return {
      token: this.signingKeys.sign(claims, seconds),
      expires_in: seconds,
      user_id: claims.sub,
      game: { id: claims.game_id, slug: claims.aud },
    };
  }

  private async ofUser({ game, user_id }: Request, caller: UserCaller): Promise<PlayerClaims> {
    if (user_id !== undefined && user_id.toLowerCase() !== caller.userId) {
      throw new DomainError('FORBIDDEN', "Only the game's back end gets tokens for other players.");
    }
    const { id, slug } = await this.bus.call(resolveGame, { game, to: 'play' }, caller);
    const signIn = await firstRow(
      this.db,
      'UPDATE sign_ins SET jwts_expire_at = greatest(jwts_expire_at, $2) WHERE id = $1 RETURNING id',
      [caller.signInId, this.clock.after(this.settings.playerTokenSeconds)],
    );
    if (!signIn) throw new DomainError('UNAUTHORIZED', 'This sign-in has ended. Sign in again.');
    return { sub: caller.userId, aud: slug, game_id: id, sid: caller.signInId };
  }
}

function ofBackend({ game, user_id }: Request, caller: BackendCaller): PlayerClaims {
  if (game !== caller.game.slug) throw new DomainError('FORBIDDEN', 'The key is of another game.');
  if (user_id === undefined) throw fieldError('INVALID_INPUT', 'user_id', 'user_id is required.');
  return { sub: user_id, aud: game, game_id: caller.game.id, key_id: caller.keyId };
}
