import { Controller } from '@nestjs/common';
import {
  claimPartyTicket,
  createParty,
  DomainError,
  findUsers,
  getParty,
  type Input,
  joinParty,
  leaveParty,
  type Nothing,
  type Output,
  type Party,
  removePartyMember,
  type Ticket,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, rows } from '@playfield/database';
import { Bus, Handles } from '@playfield/messaging';
import { Clock, hashToken, newToken } from '@playfield/service';
import { DataSource } from 'typeorm';
import { TICKET_PREFIX } from '../tickets/ticket-prefix';
import { PartiesService } from './parties.service';
import { PartyMember } from './party.entity';

const UNUSED = `user_id = ANY ($1) AND sessions.game_id = $2 AND expires_at > $3
  AND ended_at IS NULL AND joined_at IS NULL`;

@Controller()
export class PartiesController {
  constructor(
    private readonly bus: Bus,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly parties: PartiesService,
  ) {}

  @Handles(createParty)
  async create(
    { game }: Input<typeof createParty>,
    caller: UserCaller,
  ): Promise<Output<typeof createParty>> {
    const code = await this.parties.create(game, caller);
    return { ...(await this.get({}, caller)), code };
  }

  @Handles(joinParty)
  async join(input: Input<typeof joinParty>, caller: UserCaller): Promise<Party> {
    await this.parties.join(input, caller);
    return this.get({}, caller);
  }

  @Handles(getParty)
  async get(_: Nothing, caller: UserCaller): Promise<Party> {
    const { id, game_id, game_slug, leader_id, expires_at } = await this.parties.of(caller.userId);
    const ids = (await this.parties.members(id)).map(({ user_id }) => user_id);
    const [users, waiting] = await Promise.all([
      this.bus.call(findUsers, { ids }, caller),
      rows<{ user_id: string }>(this.db, `SELECT user_id FROM sessions WHERE ${UNUSED}`, [
        ids,
        game_id,
        this.clock.now(),
      ]),
    ]);
    const members = ids
      .flatMap((userId) => users.items.find((user) => user.id === userId) ?? [])
      .map((user) => ({
        user,
        ticket_waiting: waiting.some(({ user_id }) => user_id === user.id),
      }));
    const game = { id: game_id, slug: game_slug };
    return { id, game, leader_id, members, expires_at: expires_at.toISOString() };
  }

  @Handles(leaveParty)
  async leave(_: Nothing, caller: UserCaller): Promise<Nothing> {
    await this.db.transaction((tx) => this.parties.leave(tx, caller.userId));
    return {};
  }

  @Handles(removePartyMember)
  async remove({ user_id }: Input<typeof removePartyMember>, caller: UserCaller): Promise<Nothing> {
    const { id: party_id, leader_id } = await this.parties.of(caller.userId);
    if (leader_id !== caller.userId)
      throw new DomainError('FORBIDDEN', "Only the party's leader takes members out.");
    if (user_id === leader_id) return this.leave({}, caller);
    await this.db.manager.delete(PartyMember, { party_id, user_id });
    return {};
  }

  /** Only a ticket's hash is stored, so each claim makes a new ticket for the same seat. */
  @Handles(claimPartyTicket)
  async claim(_: Nothing, { userId }: UserCaller): Promise<Ticket> {
    const { game_id } = await this.parties.of(userId);
    const token = newToken(TICKET_PREFIX);
    const seat = await firstRow<Pick<Ticket, 'id' | 'server'> & { expires_at: Date }>(
      this.db,
      `UPDATE sessions SET token = $4 FROM server_seats s
       WHERE ${UNUSED} AND s.id = server_id AND s.host IS NOT NULL
       RETURNING sessions.id, expires_at,
         json_build_object('id', s.id, 'host', s.host, 'port', s.port) AS server`,
      [[userId], game_id, this.clock.now(), hashToken(token)],
    );
    if (!seat)
      throw new DomainError('NOT_FOUND', 'No seat is waiting. The leader presses Play first.');
    return { ...seat, token, expires_at: seat.expires_at.toISOString() };
  }
}
