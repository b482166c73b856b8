import { Controller } from '@nestjs/common';
import {
  type Caller,
  checkInvite,
  createInvite,
  deleteInvite,
  type Input,
  type Invite,
  listInvites,
  type Nothing,
  type Output,
  type Page,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { InvitesService } from './invites.service';

@Controller()
export class InvitesController {
  constructor(private readonly invites: InvitesService) {}

  @Handles(createInvite)
  create(input: Input<typeof createInvite>, caller: UserCaller): Promise<Invite> {
    return this.invites.create(input, caller);
  }

  @Handles(listInvites)
  list(input: Input<typeof listInvites>, caller: Caller): Promise<Page<Invite>> {
    return this.invites.list(input, caller);
  }

  @Handles(checkInvite)
  check({ code }: Input<typeof checkInvite>): Promise<Output<typeof checkInvite>> {
    return this.invites.check(code);
  }

  @Handles(deleteInvite)
  async remove({ code }: Input<typeof deleteInvite>, caller: Caller): Promise<Nothing> {
    await this.invites.remove(code, caller);
    return {};
  }
}
