import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type createTeam,
  DomainError,
  fieldError,
  getContent,
  holds,
  type Input,
  MAX_TEAMS_FOUNDED,
  type Page,
  type PageRequest,
  readCursor,
  serialId,
  type Team,
  toPage,
  type updateTeam,
  type UserCaller,
} from '@playfield/contracts';
import { firstRow, lock, Parameters, rows, violates, withIsoTimes } from '@playfield/database';
import { Bus } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import { TeamRecord } from './team.entity';

type TeamRow = TeamRecord & { readonly members: number };

const SELECT =
  'SELECT *, (SELECT count(*) FROM team_members WHERE team_id = teams.id AND NOT invited) AS members FROM teams';

interface TeamFilter extends PageRequest {
  readonly member_id?: string;
  /** Whether `member_id` is only invited. */
  readonly invited?: boolean;
  readonly tag?: string;
}

@Injectable()
export class TeamsService {
  constructor(
    private readonly audit: Audit,
    private readonly bus: Bus,
    private readonly db: DataSource,
  ) {}

  async create(fields: Input<typeof createTeam>, caller: UserCaller): Promise<Team> {
    const founder_id = caller.userId;
    await this.checkHomeMap(fields.home_map_id, caller);
    const team = this.db.manager.create(TeamRecord, { ...fields, founder_id });
    await this.db.transaction(async (tx) => {
      await lock(tx, `teams:${founder_id}`);
      if ((await tx.countBy(TeamRecord, { founder_id })) >= MAX_TEAMS_FOUNDED) {
        throw new DomainError('CONFLICT', `You can found at most ${MAX_TEAMS_FOUNDED} teams.`);
      }
      await tx.insert(TeamRecord, team).catch(explainClash);
      await tx.query(
        'INSERT INTO team_members (team_id, user_id, invited) VALUES ($1, $2, false)',
        [team.id, founder_id],
      );
    });
    return this.get(team.id);
  }

  async get(id: number): Promise<Team> {
    const team = await firstRow<TeamRow>(this.db, `${SELECT} WHERE id = $1`, [id]);
    if (!team) throw noSuchTeam(id);
    return withIsoTimes(team);
  }

  async list({ member_id, invited = false, tag, limit, cursor }: TeamFilter): Promise<Page<Team>> {
    const parameters = new Parameters();
    const before = readCursor(cursor, serialId);
    const conditions = [
      before && `id < ${parameters.add(before)}`,
      tag && `lower(tag) = lower(${parameters.add(tag)})`,
      member_id &&
        `id IN (SELECT team_id FROM team_members WHERE user_id = ${parameters.add(member_id)} AND invited = ${invited})`,
    ];
    const teams = await rows<TeamRow>(
      this.db,
      `${SELECT} WHERE ${['true', ...conditions.filter(Boolean)].join(' AND ')} ORDER BY id DESC LIMIT ${parameters.add(limit + 1)}`,
      parameters.values,
    );
    return toPage(teams, limit, ({ id }) => id, withIsoTimes);
  }

  async update({ id, ...changes }: Input<typeof updateTeam>, caller: UserCaller): Promise<Team> {
    await this.checkHomeMap(changes.home_map_id, caller);
    await this.db.transaction(async (tx) => {
      checkIsFounder(await lockTeam(tx, id), caller);
      const { founder_id = caller.userId } = changes;
      const member =
        'SELECT true FROM team_members WHERE team_id = $1 AND user_id = $2 AND NOT invited';
      if (!(await firstRow(tx, member, [id, founder_id]))) {
        throw fieldError('CONFLICT', 'founder_id', 'Only a member can take the team over.');
      }
      await tx.update(TeamRecord, id, { ...changes, founder_id }).catch(explainClash);
    });
    return this.get(id);
  }

  delete(id: number, caller: UserCaller): Promise<void> {
    return this.db.transaction(async (tx) => {
      const team = await lockTeam(tx, id);
      if (team.founder_id !== caller.userId && holds(caller, 'moderate')) {
        await this.audit.record(tx, caller, { action: 'team.delete', target: ['team', id] });
      } else {
        checkIsFounder(team, caller);
      }
      await tx.delete(TeamRecord, id);
    });
  }

  private async checkHomeMap(id: number | null | undefined, caller: UserCaller): Promise<void> {
    if (!id) return;
    const { type } = await this.bus.call(getContent, { id }, caller);
    if (type === 'map' || type === 'world') return;
    throw fieldError(
      'INVALID_INPUT',
      'home_map_id',
      `Content ${id} is of type ${type}; home_map_id takes map, world.`,
    );
  }
}

/** Whatever changes a team or its members takes this lock first. */
export async function lockTeam(tx: EntityManager, id: number): Promise<TeamRecord> {
  const team = await tx.findOne(TeamRecord, { where: { id }, lock: { mode: 'pessimistic_write' } });
  if (!team) throw noSuchTeam(id);
  return team;
}

export function checkIsFounder({ founder_id }: Pick<Team, 'founder_id'>, caller: Caller): void {
  if (caller.kind !== 'user' || caller.userId !== founder_id)
    throw new DomainError('FORBIDDEN', "Only the team's founder may do this.");
}

function noSuchTeam(id: number): DomainError {
  return new DomainError('NOT_FOUND', `There is no team ${id}.`);
}

function explainClash(error: unknown): never {
  throw violates(error, 'tag_taken')
    ? fieldError('CONFLICT', 'tag', 'Another team has that tag.')
    : error;
}
