import { Controller } from '@nestjs/common';
import {
  addSignInKey,
  type Caller,
  confirmTotp,
  createChallenge,
  disableTotp,
  type Input,
  listSignInKeys,
  loginByKey,
  type Nothing,
  type Output,
  type Proof,
  removeSignInKey,
  renewRecoveryCodes,
  type SignIn,
  type SignInKey,
  startTotp,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { lockOwnUser } from '../accounts/users';
import { ProofsService } from '../passwords/proofs.service';
import { SecondFactorService } from './second-factor.service';
import { SignInKeysService } from './sign-in-keys.service';

@Controller()
export class FactorsController {
  constructor(
    private readonly db: DataSource,
    private readonly keys: SignInKeysService,
    private readonly proofs: ProofsService,
    private readonly secondFactor: SecondFactorService,
  ) {}

  @Handles(startTotp)
  startTotp(proof: Proof, caller: UserCaller): Promise<Output<typeof startTotp>> {
    return this.proofs.withProof(proof, caller, (tx, user) => this.secondFactor.start(tx, user));
  }

  @Handles(confirmTotp)
  confirmTotp(
    { code }: Input<typeof confirmTotp>,
    caller: UserCaller,
  ): Promise<Output<typeof confirmTotp>> {
    return this.db.transaction(async (tx) => {
      const { id } = await lockOwnUser(tx, caller);
      return { recovery_codes: await this.secondFactor.confirm(tx, id, code) };
    });
  }

  @Handles(disableTotp)
  async disableTotp(proof: Proof, caller: UserCaller): Promise<Nothing> {
    await this.proofs.withProof(proof, caller, (tx, user) => this.secondFactor.remove(tx, user));
    return {};
  }

  @Handles(renewRecoveryCodes)
  renewCodes(proof: Proof, caller: UserCaller): Promise<Output<typeof renewRecoveryCodes>> {
    return this.proofs.withProof(proof, caller, async (tx, { id }) => ({
      recovery_codes: await this.secondFactor.renewRecoveryCodes(tx, id),
    }));
  }

  @Handles(addSignInKey)
  addKey(input: Input<typeof addSignInKey>, caller: UserCaller): Promise<SignInKey> {
    return this.keys.add(input, caller);
  }

  @Handles(listSignInKeys)
  async listKeys(_: Nothing, caller: UserCaller): Promise<Output<typeof listSignInKeys>> {
    return { items: await this.keys.list(caller.userId), next_cursor: null };
  }

  @Handles(removeSignInKey)
  async removeKey({ id }: Input<typeof removeSignInKey>, caller: UserCaller): Promise<Nothing> {
    await this.keys.remove(id, caller.userId);
    return {};
  }

  @Handles(createChallenge)
  challenge(
    { login }: Input<typeof createChallenge>,
    caller: Caller,
  ): Promise<Output<typeof createChallenge>> {
    return this.keys.challenge(login, caller);
  }

  @Handles(loginByKey)
  loginByKey(input: Input<typeof loginByKey>, caller: Caller): Promise<SignIn> {
    return this.keys.login(input, caller);
  }
}
