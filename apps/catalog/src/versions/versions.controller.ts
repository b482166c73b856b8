import { Controller } from '@nestjs/common';
import {
  addVersion,
  type Caller,
  type GameVersion,
  type Input,
  locateVersion,
  type Output,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { VersionsService } from './versions.service';

@Controller()
export class VersionsController {
  constructor(private readonly versions: VersionsService) {}

  @Handles(addVersion)
  add(input: Input<typeof addVersion>, caller: UserCaller): Promise<GameVersion> {
    return this.versions.add(input, caller);
  }

  @Handles(locateVersion)
  locate(
    input: Input<typeof locateVersion>,
    caller: Caller,
  ): Promise<Output<typeof locateVersion>> {
    return this.versions.locate(input, caller);
  }
}
