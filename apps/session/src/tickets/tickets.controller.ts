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
import { AdmissionsService } from './admissions.service';
import { PlayService } from './play.service';

@Controller()
export class TicketsController {
  constructor(
    private readonly admissions: AdmissionsService,
    private readonly play: PlayService,
  ) {}

  @Handles(startSession)
  start(input: Input<typeof startSession>, caller: UserCaller): Promise<Ticket> {
    return this.play.play(input, caller);
  }

  @Handles(validateTicket)
  validate({ token }: Input<typeof validateTicket>, caller: ServerCaller): Promise<Admission> {
    return this.admissions.admit(token, caller);
  }
}
