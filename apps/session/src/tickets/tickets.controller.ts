import { Controller } from '@nestjs/common';
import {
  type Admission,
  type Input,
  type ServerCaller,
  startSession,
  type Ticket,
  type UserCaller,
  validateTicket,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { TicketsService } from './tickets.service';

@Controller()
export class TicketsController {
  constructor(private readonly tickets: TicketsService) {}

  @Handles(startSession)
  start(input: Input<typeof startSession>, caller: UserCaller): Promise<Ticket> {
    return this.tickets.issue(input, caller);
  }

  @Handles(validateTicket)
  validate({ token }: Input<typeof validateTicket>, caller: ServerCaller): Promise<Admission> {
    return this.tickets.redeem(token, caller);
  }
}
