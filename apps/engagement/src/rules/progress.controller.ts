import { Controller } from '@nestjs/common';
import {
  type AchievementFields,
  type AchievementProgress,
  type Caller,
  listPlayerAchievements,
  listPlayerStreaks,
  type Page,
  type PlayerPage,
  type StreakFields,
  type StreakProgress,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { AchievementKind } from '../achievements/achievement.kind';
import { DefinitionsService } from '../definitions/definitions.service';
import { StreakKind } from '../streaks/streak.kind';
import { Tenants } from '../tenants/tenants';

const ACTIVE = { matching: { active: true } };

@Controller()
export class ProgressController {
  constructor(
    private readonly achievements: AchievementKind,
    private readonly definitions: DefinitionsService,
    private readonly streaks: StreakKind,
    private readonly tenants: Tenants,
  ) {}

  @Handles(listPlayerAchievements)
  async listAchievements(input: PlayerPage, caller: Caller): Promise<Page<AchievementProgress>> {
    const player = await this.tenants.player(input, caller, 'view');
    return this.definitions.page<AchievementFields, AchievementProgress>(
      player.game.id,
      'achievement',
      { ...input, ...ACTIVE },
      (found) => this.achievements.progress(found, player),
    );
  }

  @Handles(listPlayerStreaks)
  async listStreaks(input: PlayerPage, caller: Caller): Promise<Page<StreakProgress>> {
    const player = await this.tenants.player(input, caller, 'view');
    return this.definitions.page<StreakFields, StreakProgress>(
      player.game.id,
      'streak',
      { ...input, ...ACTIVE },
      (found) => this.streaks.progress(found, player),
    );
  }
}
