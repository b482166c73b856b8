import { Controller } from '@nestjs/common';
import {
  type Caller,
  getRegistrationPolicy,
  type Input,
  loginAsGuest,
  type Output,
  register,
  registerByName,
  type SignIn,
  upgradeGuest,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Settings } from '@playfield/service';
import { RegistrationService } from './registration.service';

@Controller()
export class RegistrationController {
  constructor(
    private readonly registration: RegistrationService,
    private readonly settings: Settings,
  ) {}

  @Handles(register)
  register(input: Input<typeof register>, caller: Caller): Promise<SignIn> {
    return this.registration.register(input, caller);
  }

  @Handles(registerByName)
  registerByName(input: Input<typeof registerByName>, caller: Caller): Promise<SignIn> {
    return this.registration.register({ ...input, long_lived: true }, caller);
  }

  @Handles(getRegistrationPolicy)
  policy(): Output<typeof getRegistrationPolicy> {
    return { invite_only: this.settings.inviteOnly };
  }

  @Handles(loginAsGuest)
  loginAsGuest(input: Input<typeof loginAsGuest>, caller: Caller): Promise<SignIn> {
    return this.registration.loginAsGuest(input, caller);
  }

  @Handles(upgradeGuest)
  upgrade(input: Input<typeof upgradeGuest>, caller: UserCaller): Promise<SignIn> {
    return this.registration.upgrade(input, caller);
  }
}
