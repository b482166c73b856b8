import { Controller } from '@nestjs/common';
import {
  browseWheels,
  type Caller,
  DomainError,
  type GameRef,
  type Input,
  listSpins,
  listThemeTemplates,
  type Output,
  spinWheel,
  type Wheel,
  type WheelFields,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Clock, Idempotency } from '@playfield/service';
import { DefinitionsService } from '../definitions/definitions.service';
import { whyClosed } from '../definitions/schedule';
import { playerIdOf, Tenants } from '../tenants/tenants';
import { TEMPLATES } from '../themes/templates';
import { SpinsService } from './spins.service';
import { WheelKind } from './wheel.kind';

type Browsing = Input<typeof browseWheels>;

@Controller()
export class WheelsController {
  constructor(
    private readonly clock: Clock,
    private readonly definitions: DefinitionsService,
    private readonly idempotency: Idempotency,
    private readonly kind: WheelKind,
    private readonly spins: SpinsService,
    private readonly tenants: Tenants,
  ) {}

  @Handles(browseWheels)
  async browse(input: Browsing, caller: Caller): Promise<Output<typeof browseWheels>> {
    const isForPlayer = (input.user_id ?? playerIdOf(caller)) !== undefined;
    const player = isForPlayer ? await this.tenants.player(input, caller, 'view') : undefined;
    const game = player?.game ?? (await this.tenants.resolve(input, caller, 'view'));
    const showsAll = await this.showsAll(input, game, caller);
    const { items, next_cursor } = await this.definitions.page<WheelFields, Wheel>(
      game.id,
      'wheel',
      input,
      (found) => this.kind.present(found, game),
    );
    const now = this.clock.now();
    const wheels = items.filter(
      ({ active, config }) => showsAll || !whyClosed({ ...config, active }, now),
    );
    return {
      wheels: player ? await this.spins.withAllowances(wheels, player) : wheels,
      next_cursor,
    };
  }

  @Handles(spinWheel)
  async spin(input: Input<typeof spinWheel>, caller: Caller): Promise<Output<typeof spinWheel>> {
    const player = await this.tenants.player(input, caller, 'play');
    const { id, idempotency_key } = input;
    const request = { player, id, idempotency_key };
    return this.idempotency.once(spinWheel, request, caller, (tx) =>
      this.spins.spin(tx, player, id),
    );
  }

  @Handles(listSpins)
  async history(input: Input<typeof listSpins>, caller: Caller): Promise<Output<typeof listSpins>> {
    return this.spins.history(await this.tenants.player(input, caller, 'view'), input);
  }

  @Handles(listThemeTemplates)
  templates(): Output<typeof listThemeTemplates> {
    return { items: TEMPLATES, next_cursor: null };
  }

  /** One path serves both the authors' list and the players'. */
  private async showsAll(
    { show, tenant_id }: Browsing,
    game: GameRef,
    caller: Caller,
  ): Promise<boolean> {
    if (show === 'available' || (!show && !tenant_id)) return false;
    const manages = await this.tenants.isManagedBy(game, caller);
    if (manages || !show) return manages;
    throw new DomainError('FORBIDDEN', 'Only those who manage the game see all of its wheels.');
  }
}
