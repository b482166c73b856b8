import { Controller } from '@nestjs/common';
import {
  type Caller,
  listPublicKeys,
  type Nothing,
  type Output,
  rotateSigningKey,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { SigningKeysService } from './signing-keys.service';

@Controller()
export class SigningKeysController {
  constructor(
    private readonly db: DataSource,
    private readonly signingKeys: SigningKeysService,
  ) {}

  @Handles(listPublicKeys)
  async list(): Promise<Output<typeof listPublicKeys>> {
    return { keys: await this.signingKeys.listPublic() };
  }

  @Handles(rotateSigningKey)
  rotate(_: Nothing, caller: Caller): Promise<Output<typeof rotateSigningKey>> {
    return this.db.transaction((tx) => this.signingKeys.rotate(tx, caller));
  }
}
