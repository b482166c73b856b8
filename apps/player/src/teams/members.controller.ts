import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Contact,
  DomainError,
  type Input,
  inviteToTeam,
  joinTeam,
  listTeamMembers,
  MAX_TEAM_MEMBERS,
  type Nothing,
  type Page,
  removeFromTeam,
  type Team,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { PostmanService } from '../inbox/postman.service';
import { checkNotBlocked, lockPair } from '../relations/pairs';
import { UsersService } from '../users/users.service';
import { checkIsFounder, lockTeam, TeamsService } from './teams.service';

@Controller()
export class MembersController {
  constructor(
    private readonly db: DataSource,
    private readonly postman: PostmanService,
    private readonly teams: TeamsService,
    private readonly users: UsersService,
  ) {}

  @Handles(listTeamMembers)
  async list(
    { id, invited, ...request }: Input<typeof listTeamMembers>,
    caller: Caller,
  ): Promise<Page<Contact>> {
    const team = await this.teams.get(id);
    if (invited) checkIsFounder(team, caller);
    const sql =
      'SELECT id, user_id AS other_id, updated_at FROM team_members WHERE team_id = $1 AND invited = $2';
    return this.users.contacts(sql, [id, invited], request, caller);
  }

  @Handles(inviteToTeam)
  async invite({ id, user_id }: Input<typeof inviteToTeam>, caller: UserCaller): Promise<Nothing> {
    await this.users.checkOther(user_id, caller);
    await this.db.transaction(async (tx) => {
      await lockPair(tx, caller.userId, user_id);
      checkIsFounder(await lockTeam(tx, id), caller);
      await checkNotBlocked(tx, caller.userId, user_id);
      const isNew = await firstRow(
        tx,
        'INSERT INTO team_members (team_id, user_id, invited) VALUES ($1, $2, true) ON CONFLICT DO NOTHING RETURNING true',
        [id, user_id],
      );
      if (
        await firstRow(tx, 'SELECT true FROM team_members WHERE team_id = $1 OFFSET $2 LIMIT 1', [
          id,
          MAX_TEAM_MEMBERS,
        ])
      ) {
        throw new DomainError(
          'CONFLICT',
          `A team can have at most ${MAX_TEAM_MEMBERS} members, counting invitations.`,
        );
      }
      if (isNew)
        await this.postman.deliver(tx, user_id, {
          type: 'team_invitation',
          from: caller.userId,
          data: { team_id: id },
        });
    });
    return {};
  }

  @Handles(joinTeam)
  async join({ id }: Input<typeof joinTeam>, caller: UserCaller): Promise<Team> {
    const joined = await firstRow(
      this.db,
      `UPDATE team_members SET invited = false, updated_at = CASE WHEN invited THEN now() ELSE updated_at END
       WHERE team_id = $1 AND user_id = $2 RETURNING true`,
      [id, caller.userId],
    );
    if (!joined) throw new DomainError('NOT_FOUND', `You have no invitation to team ${id}.`);
    return this.teams.get(id);
  }

  @Handles(removeFromTeam)
  async remove(
    { id, user_id }: Input<typeof removeFromTeam>,
    caller: UserCaller,
  ): Promise<Nothing> {
    await this.db.transaction(async (tx) => {
      const team = await lockTeam(tx, id);
      if (user_id !== caller.userId) checkIsFounder(team, caller);
      if (user_id === team.founder_id)
        throw new DomainError('CONFLICT', 'Hand the team to a member first, or disband it.');
      await tx.query('DELETE FROM team_members WHERE team_id = $1 AND user_id = $2', [id, user_id]);
    });
    return {};
  }
}
