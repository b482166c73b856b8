import { Injectable } from '@nestjs/common';
import {
  checkRelations,
  chooseCharacter,
  DomainError,
  type GameRef,
  hasCode,
  type Input,
  type joinParty,
  MAX_PARTY_SIZE,
  plainUser,
  resolveGame,
  type UserCaller,
} from '@playfield/contracts';
import { lock, transactionWithRetry } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Clock, Every, hashToken, newToken } from '@playfield/service';
import { DataSource, type EntityManager, LessThanOrEqual, MoreThan } from 'typeorm';
import { Directory } from '../directory/directory';
import type { Guest } from '../placement/placement.service';
import { PartyMember, PartyRecord } from './party.entity';

const CODE_PREFIX = 'pfp_';
/** Counted from its leader's last Play, so that a forgotten party does not keep its consent. */
const PARTY_SECONDS = 4 * 3_600;

type Follower = Omit<Guest, 'token'>;

@Injectable()
export class PartiesService {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly directory: Directory,
  ) {}

  /** Gives the new party's code. */
  async create(slug: string, caller: UserCaller): Promise<string> {
    const game = await this.bus.call(resolveGame, { game: slug, to: 'play' }, caller);
    const code = newToken(CODE_PREFIX);
    await transactionWithRetry(this.db, async (tx) => {
      await this.leave(tx, caller.userId);
      const party = tx.create(PartyRecord, {
        code: hashToken(code),
        leader_id: caller.userId,
        game_id: game.id,
        game_slug: game.slug,
        expires_at: this.clock.after(PARTY_SECONDS),
      });
      await tx.insert(PartyRecord, party);
      await tx.insert(PartyMember, { party_id: party.id, user_id: caller.userId });
    });
    return code;
  }

  async join({ code, character_id }: Input<typeof joinParty>, caller: UserCaller): Promise<void> {
    const { userId: user_id } = caller;
    const where = { code: hashToken(code), expires_at: MoreThan(this.clock.now()) };
    const party = await this.db.manager.findOneBy(PartyRecord, where);
    if (!party) throw noSuchCode();
    if (party.leader_id === user_id) return;
    await Promise.all([
      this.bus.call(resolveGame, { game: party.game_slug, to: 'play' }, caller),
      this.bus.call(chooseCharacter, { user_id, character_id }, caller),
      this.members(party.id).then((members) => this.checkNoBlock(user_id, members, caller)),
    ]);
    await transactionWithRetry(this.db, async (tx) => {
      await this.leave(tx, user_id);
      if (!(await tx.findOne(PartyRecord, { where, lock: { mode: 'pessimistic_write' } })))
        throw noSuchCode();
      if ((await tx.countBy(PartyMember, { party_id: party.id })) >= MAX_PARTY_SIZE)
        throw new DomainError('CONFLICT', `A party has at most ${MAX_PARTY_SIZE} members.`);
      await tx.insert(PartyMember, { party_id: party.id, user_id, character_id });
    });
  }

  async leave(tx: EntityManager, user_id: string): Promise<void> {
    await lock(tx, `party:${user_id}`);
    await tx.delete(PartyRecord, { leader_id: user_id });
    await tx.delete(PartyMember, { user_id });
  }

  async of(user_id: string): Promise<PartyRecord> {
    const { manager } = this.db;
    const member = await manager.findOneBy(PartyMember, { user_id });
    const expires_at = MoreThan(this.clock.now());
    const party =
      member && (await manager.findOneBy(PartyRecord, { id: member.party_id, expires_at }));
    if (!party) throw new DomainError('NOT_FOUND', 'You are in no party.');
    return party;
  }

  members(party_id: number): Promise<PartyMember[]> {
    return this.db.manager.find(PartyMember, { where: { party_id }, order: { created_at: 'ASC' } });
  }

  /** Those whom a leader's Play seats as well. Each must be allowed to play at this moment. */
  async followers(partyId: number, game: GameRef, caller: UserCaller): Promise<Follower[]> {
    const party = await this.of(caller.userId);
    if (party.id !== partyId || party.leader_id !== caller.userId)
      throw new DomainError('FORBIDDEN', `You do not lead party ${partyId}.`);
    if (party.game_id !== game.id)
      throw new DomainError('CONFLICT', `The party was formed to play "${party.game_slug}".`);
    const expires_at = this.clock.after(PARTY_SECONDS);
    await this.db.manager.update(PartyRecord, partyId, { expires_at });

    const members = await this.members(partyId);
    const others = members.filter(({ user_id }) => user_id !== caller.userId);
    return Promise.all(others.map((member) => this.ready(member, members, game, caller)));
  }

  @Every(3_600)
  async prune(): Promise<void> {
    await this.db.manager.delete(PartyRecord, { expires_at: LessThanOrEqual(this.clock.now()) });
  }

  /** The leader learns who cannot come, but not why: that is the member's own business. */
  private async ready(
    { user_id, character_id }: PartyMember,
    members: PartyMember[],
    game: GameRef,
    caller: UserCaller,
  ): Promise<Follower> {
    const member = plainUser(user_id, caller);
    try {
      const [character, { may_play }] = await Promise.all([
        this.bus.call(
          chooseCharacter,
          { user_id, character_id: character_id ?? undefined },
          member,
        ),
        this.directory.player(user_id, caller),
        this.bus.call(resolveGame, { game: game.slug, to: 'play' }, member),
        this.checkNoBlock(user_id, members, member),
      ]);
      if (may_play) return { user_id, character_id: character.id };
    } catch (error) {
      if (!hasCode(error, 'NOT_FOUND', 'FORBIDDEN', 'PURCHASE_REQUIRED')) throw error;
    }
    throw new DomainError('CONFLICT', 'A member cannot play now. Take them out of the party.', {
      user_id,
    });
  }

  private async checkNoBlock(
    user_id: string,
    members: PartyMember[],
    caller: UserCaller,
  ): Promise<void> {
    const other_ids = members.map((member) => member.user_id);
    if ((await this.bus.call(checkRelations, { user_id, other_ids }, caller)).blocked.length > 0)
      throw new DomainError('FORBIDDEN', 'A block keeps you from joining this party.');
  }
}

function noSuchCode(): DomainError {
  return new DomainError('NOT_FOUND', 'No party has this code. It may have ended.');
}
