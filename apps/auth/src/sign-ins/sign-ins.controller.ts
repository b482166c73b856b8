import { Controller } from '@nestjs/common';
import {
  type ActiveSignIn,
  type Caller,
  DomainError,
  endOtherSignIns,
  endSignIn,
  type Input,
  listSignIns,
  login,
  loginByLink,
  logout,
  type Nothing,
  type Page,
  refresh,
  requestLoginLink,
  type SignIn,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource, type EntityManager } from 'typeorm';
import { lockOwnUser } from '../accounts/users';
import { LinksService } from '../mail/links.service';
import { LoginsService } from './logins.service';
import { SignInsService } from './sign-ins.service';

@Controller()
export class SignInsController {
  constructor(
    private readonly db: DataSource,
    private readonly links: LinksService,
    private readonly logins: LoginsService,
    private readonly signIns: SignInsService,
  ) {}

  @Handles(login)
  login(input: Input<typeof login>, caller: Caller): Promise<SignIn> {
    return this.logins.byPassword(input, caller);
  }

  @Handles(requestLoginLink)
  async requestLink({ email }: Input<typeof requestLoginLink>, caller: Caller): Promise<Nothing> {
    await this.links.sendIfKnown(email, 'login', caller);
    return {};
  }

  @Handles(loginByLink)
  loginByLink(input: Input<typeof loginByLink>, caller: Caller): Promise<SignIn> {
    return this.logins.byLink(input, caller);
  }

  @Handles(refresh)
  refresh({ refresh_token }: Input<typeof refresh>, caller: Caller): Promise<SignIn> {
    return this.logins.refresh(refresh_token, caller);
  }

  @Handles(listSignIns)
  list(input: Input<typeof listSignIns>, caller: UserCaller): Promise<Page<ActiveSignIn>> {
    return this.signIns.list(input, caller);
  }

  @Handles(logout)
  logout(_: Nothing, caller: UserCaller): Promise<Nothing> {
    return this.locked(caller, (tx) => this.signIns.endOne(tx, caller.userId, caller.signInId));
  }

  @Handles(endSignIn)
  end({ id }: Input<typeof endSignIn>, caller: UserCaller): Promise<Nothing> {
    return this.locked(caller, async (tx) => {
      const ended = await this.signIns.endOne(tx, caller.userId, id);
      if (!ended) throw new DomainError('NOT_FOUND', `You have no sign-in ${id}.`);
    });
  }

  @Handles(endOtherSignIns)
  endOthers(_: Nothing, caller: UserCaller): Promise<Nothing> {
    return this.locked(caller, (tx) => this.signIns.endAll(tx, caller.userId, caller.signInId));
  }

  private locked(
    caller: UserCaller,
    work: (tx: EntityManager) => Promise<unknown>,
  ): Promise<Nothing> {
    return this.db.transaction(async (tx) => {
      await lockOwnUser(tx, caller);
      await work(tx);
      return {};
    });
  }
}
