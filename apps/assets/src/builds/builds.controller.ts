import { Controller } from '@nestjs/common';
import { discardBuild, type Input, type Nothing } from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { BuildsService } from './builds.service';

@Controller()
export class BuildsController {
  constructor(private readonly builds: BuildsService) {}

  @Handles(discardBuild)
  async discard({ asset_id }: Input<typeof discardBuild>): Promise<Nothing> {
    await this.builds.remove(asset_id);
    return {};
  }
}
