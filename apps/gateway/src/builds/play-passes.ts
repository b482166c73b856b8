import { Injectable } from '@nestjs/common';
import {
  type Caller,
  DomainError,
  holds,
  type Input,
  locateVersion,
  type PlayPass,
  type UserCaller,
  type UserIdentity,
} from '@playfield/contracts';
import { Bus } from '@playfield/messaging';
import { publicUrlOf, Settings } from '@playfield/service';
import { user } from '../access/access';
import { AccessFeed } from '../access/access-feed';
import { applyBans } from '../access/apply-bans';
import { Signatures } from '../files/signatures';

/** A game loads files for as long as it is played. */
const PASS_SECONDS = 4 * 3_600;

export type Version = Input<typeof locateVersion>;

/**
 * A frame sends no token, so a game that is not for everyone is played under a signed path, which
 * its relative links keep. The pass only says who asks: their right is checked for every file.
 */
@Injectable()
export class PlayPasses {
  constructor(
    private readonly bus: Bus,
    private readonly feed: AccessFeed,
    private readonly settings: Settings,
    private readonly signatures: Signatures,
  ) {}

  async issue(version: Version, caller: UserCaller): Promise<PlayPass> {
    const { playable, content_id } = await this.bus.call(locateVersion, version, caller);
    if (!playable) throw mustBuy(version, content_id);
    const claim = holds(caller, 'moderate') ? `${caller.userId} moderate` : caller.userId;
    const { token, expires_at } = this.signatures.sign(subjectOf(version), claim, PASS_SECONDS);
    const play_path = `/games/${encodeURIComponent(version.game)}/${version.version}~${token}/`;
    return { play_url: publicUrlOf(this.settings) + play_path, play_path, expires_at };
  }

  holderOf(version: Version, pass: string, origin: Caller): Caller {
    const [userId, ...privileges] =
      this.signatures.verify(subjectOf(version), pass)?.split(' ') ?? [];
    if (!userId)
      throw new DomainError('FORBIDDEN', 'This pass is wrong or has expired. Press Play again.');
    const holder: UserIdentity = { kind: 'user', userId, signInId: 0, username: '', privileges };
    return { ...origin, ...applyBans(this.feed.known.bans, user, holder, origin.ip) };
  }
}

export function mustBuy({ game }: Version, content_id: number): DomainError {
  return new DomainError('PURCHASE_REQUIRED', `Buy "${game}" to play it.`, { content_id });
}

function subjectOf({ game, version }: Version): string {
  return `game ${version} ${game}`;
}
