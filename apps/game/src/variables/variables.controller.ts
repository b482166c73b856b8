import { Controller } from '@nestjs/common';
import {
  type Caller,
  type Config,
  type ConfigView,
  createVariable,
  deleteVariable,
  deleteVariableById,
  getConfig,
  getVariable,
  type Input,
  listVariables,
  type Nothing,
  type Page,
  readCursor,
  replaceVariable,
  rereadConfig,
  setVariable,
  toPage,
  type Variable,
  variableKey,
} from '@playfield/contracts';
import { rows, withIsoTimes } from '@playfield/database';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { GameAccess, readsServerOnly } from '../access/game-access.service';
import { checkModule } from '../modules/check-module';
import {
  findVariable,
  noVariable,
  readConfig,
  type VariableRow,
  type Which,
} from './variable-rows';
import { stateOf } from './variable-state';
import { VariableWriter } from './variable-writer.service';

@Controller()
export class VariablesController {
  constructor(
    private readonly access: GameAccess,
    private readonly db: DataSource,
    private readonly writer: VariableWriter,
  ) {}

  @Handles(getConfig)
  async config({ game }: Input<typeof getConfig>, caller: Caller): Promise<Config> {
    return readConfig(this.db, await this.viewOf(game, caller));
  }

  @Handles(rereadConfig)
  reread(view: ConfigView): Promise<Config> {
    return readConfig(this.db, view);
  }

  @Handles(listVariables)
  async list(
    { game, limit, cursor }: Input<typeof listVariables>,
    caller: Caller,
  ): Promise<Page<Variable>> {
    const { game_id, with_server_only } = await this.viewOf(game, caller);
    await checkModule(this.db, game_id, 'variables');
    const found = await rows<VariableRow>(
      this.db,
      'SELECT * FROM variables WHERE game_id = $1 AND ($2 OR NOT server_only) AND key > $3 ORDER BY key LIMIT $4',
      [game_id, with_server_only, readCursor(cursor, variableKey) ?? '', limit + 1],
    );
    return toPage(found, limit, ({ key }) => key, withIsoTimes);
  }

  @Handles(getVariable)
  async get({ game, key }: Input<typeof getVariable>, caller: Caller): Promise<Variable> {
    const { game_id, with_server_only } = await this.viewOf(game, caller);
    await checkModule(this.db, game_id, 'variables');
    const found = await findVariable(this.db, game_id, { key });
    if (!found || (found.server_only && !with_server_only)) throw noVariable({ key });
    return withIsoTimes(found);
  }

  @Handles(createVariable)
  create({ game, ...draft }: Input<typeof createVariable>, caller: Caller): Promise<Variable> {
    return this.writer.save(game, caller, () => Promise.resolve({ after: stateOf(draft) }));
  }

  @Handles(setVariable)
  set({ game, ...draft }: Input<typeof setVariable>, caller: Caller): Promise<Variable> {
    return this.writer.save(game, caller, async (tx, gameId) => {
      const before = await findVariable(tx, gameId, { key: draft.key });
      return { before, after: stateOf(draft, before) };
    });
  }

  @Handles(replaceVariable)
  replace(
    { game, id, key, ...draft }: Input<typeof replaceVariable>,
    caller: Caller,
  ): Promise<Variable> {
    return this.writer.save(game, caller, async (tx, gameId) => {
      const before = await findVariable(tx, gameId, { id });
      if (!before) throw noVariable({ id });
      return { before, after: stateOf({ ...draft, key: key ?? before.key }, before) };
    });
  }

  @Handles(deleteVariable)
  delete({ game, key }: Input<typeof deleteVariable>, caller: Caller): Promise<Nothing> {
    return this.remove(game, { key }, caller);
  }

  @Handles(deleteVariableById)
  deleteById({ game, id }: Input<typeof deleteVariableById>, caller: Caller): Promise<Nothing> {
    return this.remove(game, { id }, caller);
  }

  private async remove(game: string, which: Which, caller: Caller): Promise<Nothing> {
    await this.writer.change(game, caller, async (tx, gameId) => {
      const before = await findVariable(tx, gameId, which);
      if (!before) throw noVariable(which);
      return { before };
    });
    return {};
  }

  private async viewOf(slug: string, caller: Caller): Promise<ConfigView> {
    const game = await this.access.visible(slug, caller);
    return { game_id: game.id, with_server_only: readsServerOnly(game, caller) };
  }
}
