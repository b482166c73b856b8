import { Controller } from '@nestjs/common';
import {
  type Caller,
  checkReadiness,
  countWaitingEvents,
  type EventBacklog,
  type Input,
  listParkedEvents,
  type Nothing,
  type Page,
  type ParkedEvent,
  type Readiness,
  replayParkedEvent,
} from '@playfield/contracts';
import { Handles, Inbox } from '@playfield/messaging';
import { Audit } from '../audit/audit';
import { Backlog } from '../observability/backlog';
import { Health } from '../observability/health';

/** The operations that every service serves. */
@Controller()
export class DutiesController {
  constructor(
    private readonly audit: Audit,
    private readonly backlog: Backlog,
    private readonly health: Health,
    private readonly inbox: Inbox,
  ) {}

  @Handles(checkReadiness)
  checkReadiness(): Promise<Readiness> {
    return this.health.readiness();
  }

  @Handles(countWaitingEvents)
  countWaiting(): Promise<EventBacklog> {
    return this.backlog.ofEvents();
  }

  @Handles(listParkedEvents)
  listParked(input: Input<typeof listParkedEvents>): Promise<Page<ParkedEvent>> {
    return this.inbox.listParked(input);
  }

  @Handles(replayParkedEvent)
  async replayParked({ id }: Input<typeof replayParkedEvent>, caller: Caller): Promise<Nothing> {
    await this.inbox.replay(id, (tx) =>
      this.audit.record(tx, caller, {
        action: 'parked_event.replay',
        target: ['parked_event', id],
      }),
    );
    return {};
  }
}
