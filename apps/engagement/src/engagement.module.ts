import { Module } from '@nestjs/common';
import * as contracts from '@playfield/contracts';
import {
  createIdempotentCalls,
  Idempotency,
  PersistenceModule,
  PersonalData,
} from '@playfield/service';
import { definitionsController } from './definitions/definitions.controller';
import { DefinitionsService } from './definitions/definitions.service';
import { GameEventsController } from './game-events/game-events.controller';
import { GameEventsService } from './game-events/game-events.service';
import { createGameEvents } from './migrations/create-game-events';
import { createRewards } from './migrations/create-rewards';
import { Fulfilment } from './orders/fulfilment';
import { OrdersController } from './orders/orders.controller';
import { OrdersService } from './orders/orders.service';
import { Payer } from './orders/payer';
import { WindowPrizesController } from './orders/window-prizes.controller';
import { EngagementData } from './privacy/engagement-data';
import { RewardKind } from './rewards/reward.kind';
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
      migrations: [createIdempotentCalls, createGameEvents, createRewards],
    }),
  ],
  controllers: [
    definitionsController(contracts.rewardOperations, RewardKind),
    definitionsController(contracts.themeOperations, ThemeKind),
    definitionsController(contracts.wheelOperations, WheelKind),
    GameDeletionController,
    GameEventsController,
    OrdersController,
    WheelsController,
    WindowPrizesController,
  ],
  providers: [
    DefinitionsService,
    Fulfilment,
    GameEventsService,
    Idempotency,
    OrdersService,
    Payer,
    RewardKind,
    SpinsService,
    Tenants,
    ThemeKind,
    WheelKind,
    { provide: PersonalData, useClass: EngagementData },
  ],
})
export class EngagementModule {}
