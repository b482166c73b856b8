import { Controller } from '@nestjs/common';
import {
  type Caller,
  type GameEvent,
  type Input,
  listGameEvents,
  type Page,
  type Payload,
  playerJoined,
  scoresRecorded,
} from '@playfield/contracts';
import { Consumes, type Delivery, Handles } from '@playfield/messaging';
import { GameEventsService, type StoredEvent } from './game-events.service';

@Controller()
export class GameEventsController {
  constructor(private readonly events: GameEventsService) {}

  @Handles(listGameEvents)
  list(input: Input<typeof listGameEvents>, caller: Caller): Promise<Page<GameEvent>> {
    return this.events.list(input, caller);
  }

  @Consumes(scoresRecorded)
  onScores(
    { game_id, board, runs }: Payload<typeof scoresRecorded>,
    delivery: Delivery,
  ): Promise<void> {
    return this.events.record(
      game_id,
      'score_submitted',
      runs.flatMap(({ at, user_ids, scores }) =>
        user_ids.map((user_id, index): StoredEvent => [
          user_id,
          at,
          { board, score: scores[index] },
        ]),
      ),
      delivery,
    );
  }

  @Consumes(playerJoined)
  onJoin(
    { game_id, user_id, session_id }: Payload<typeof playerJoined>,
    delivery: Delivery,
  ): Promise<void> {
    const at = delivery.occurredAt.toISOString();
    return this.events.record(game_id, 'joined', [[user_id, at, { session_id }]], delivery);
  }
}
