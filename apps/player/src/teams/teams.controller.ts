import { Controller } from '@nestjs/common';
import {
  createTeam,
  deleteTeam,
  getTeam,
  type Input,
  listTeamInvitations,
  listTeams,
  type Nothing,
  type Page,
  type PageRequest,
  type Team,
  updateTeam,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { TeamsService } from './teams.service';

@Controller()
export class TeamsController {
  constructor(private readonly teams: TeamsService) {}

  @Handles(createTeam)
  create(input: Input<typeof createTeam>, caller: UserCaller): Promise<Team> {
    return this.teams.create(input, caller);
  }

  @Handles(listTeams)
  list(input: Input<typeof listTeams>): Promise<Page<Team>> {
    return this.teams.list(input);
  }

  @Handles(listTeamInvitations)
  invitations(request: PageRequest, caller: UserCaller): Promise<Page<Team>> {
    return this.teams.list({ ...request, member_id: caller.userId, invited: true });
  }

  @Handles(getTeam)
  get({ id }: Input<typeof getTeam>): Promise<Team> {
    return this.teams.get(id);
  }

  @Handles(updateTeam)
  update(input: Input<typeof updateTeam>, caller: UserCaller): Promise<Team> {
    return this.teams.update(input, caller);
  }

  @Handles(deleteTeam)
  async delete({ id }: Input<typeof deleteTeam>, caller: UserCaller): Promise<Nothing> {
    await this.teams.delete(id, caller);
    return {};
  }
}
