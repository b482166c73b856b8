import { Module } from '@nestjs/common';
import * as contracts from '@playfield/contracts';
import {
  createIdempotentCalls,
  Idempotency,
  PersistenceModule,
  PersonalData,
} from '@playfield/service';
import { AchievementKind } from './achievements/achievement.kind';
import { AffiliatesController } from './affiliates/affiliates.controller';
import { AffiliatesService } from './affiliates/affiliates.service';
import { HierarchyController } from './affiliates/hierarchy.controller';
import { TierKind } from './affiliates/tier.kind';
import { CommissionRuleKind } from './commissions/commission-rule.kind';
import { CommissionsController } from './commissions/commissions.controller';
import { CommissionsService } from './commissions/commissions.service';
import { CouponKind } from './coupons/coupon.kind';
import { CouponsController } from './coupons/coupons.controller';
import { CouponsService } from './coupons/coupons.service';
import { definitionsController } from './definitions/definitions.controller';
import { DefinitionsService } from './definitions/definitions.service';
import { GameEventsController } from './game-events/game-events.controller';
import { GameEventsService } from './game-events/game-events.service';
import { Newcomers } from './game-events/newcomers';
import { PlatformEventsController } from './game-events/platform-events.controller';
import { createDailyStats } from './migrations/create-daily-stats';
import { createGameEvents } from './migrations/create-game-events';
import { createPrizeStart } from './migrations/create-prize-start';
import { createReferrals } from './migrations/create-referrals';
import { createRewards } from './migrations/create-rewards';
import { createRules } from './migrations/create-rules';
import { indexLists } from './migrations/index-lists';
import { keepScoreColumns } from './migrations/keep-score-columns';
import { Fulfilment } from './orders/fulfilment';
import { OrdersController } from './orders/orders.controller';
import { OrdersService } from './orders/orders.service';
import { Payer } from './orders/payer';
import { WindowPrizesController } from './orders/window-prizes.controller';
import { EngagementData } from './privacy/engagement-data';
import { CampaignKind } from './referrals/campaign.kind';
import { CodesController } from './referrals/codes.controller';
import { ReferralsController } from './referrals/referrals.controller';
import { ReferralsService } from './referrals/referrals.service';
import { RewardKind } from './rewards/reward.kind';
import { ProgressController } from './rules/progress.controller';
import { RuleEngine } from './rules/rule-engine';
import { ScoreFeeder } from './scoring/score-feeder';
import { ScoringRuleKind } from './scoring/scoring-rule.kind';
import { PlaysController } from './stats/plays.controller';
import { StatsController } from './stats/stats.controller';
import { StreakKind } from './streaks/streak.kind';
import { GameDeletionController } from './tenants/game-deletion.controller';
import { Tenants } from './tenants/tenants';
import { ThemeKind } from './themes/theme.kind';
import { SpinsService } from './wheels/spins.service';
import { WheelKind } from './wheels/wheel.kind';
import { WheelsController } from './wheels/wheels.controller';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [],
      migrations: [
        createIdempotentCalls,
        createGameEvents,
        createRewards,
        createRules,
        createReferrals,
        createDailyStats,
        createPrizeStart,
        indexLists,
        keepScoreColumns,
      ],
    }),
  ],
  controllers: [
    definitionsController(contracts.achievementOperations, AchievementKind),
    definitionsController(contracts.campaignOperations, CampaignKind),
    definitionsController(contracts.commissionRuleOperations, CommissionRuleKind),
    definitionsController(contracts.couponOperations, CouponKind),
    definitionsController(contracts.rewardOperations, RewardKind),
    definitionsController(contracts.scoringRuleOperations, ScoringRuleKind),
    definitionsController(contracts.streakOperations, StreakKind),
    definitionsController(contracts.themeOperations, ThemeKind),
    definitionsController(contracts.tierOperations, TierKind),
    definitionsController(contracts.wheelOperations, WheelKind),
    AffiliatesController,
    CodesController,
    CommissionsController,
    CouponsController,
    GameDeletionController,
    GameEventsController,
    HierarchyController,
    OrdersController,
    PlatformEventsController,
    ProgressController,
    ReferralsController,
    PlaysController,
    StatsController,
    WheelsController,
    WindowPrizesController,
  ],
  providers: [
    AchievementKind,
    AffiliatesService,
    CampaignKind,
    CommissionRuleKind,
    CommissionsService,
    CouponKind,
    CouponsService,
    DefinitionsService,
    Fulfilment,
    GameEventsService,
    Idempotency,
    Newcomers,
    OrdersService,
    Payer,
    ReferralsService,
    RewardKind,
    RuleEngine,
    ScoreFeeder,
    ScoringRuleKind,
    SpinsService,
    StreakKind,
    Tenants,
    ThemeKind,
    TierKind,
    WheelKind,
    { provide: PersonalData, useClass: EngagementData },
  ],
})
export class EngagementModule {}
