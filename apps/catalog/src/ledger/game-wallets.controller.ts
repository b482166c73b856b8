import { Controller } from '@nestjs/common';
import {
  type Caller,
  chargeGameMoney,
  type Currency,
  defineCurrency,
  DomainError,
  foldPlayerId,
  getGameWallet,
  grantGameMoney,
  type Input,
  listCurrencies,
  listGameWalletEntries,
  type Output,
  type Page,
  type Wallet,
  type WalletEntry,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Idempotency } from '@playfield/service';
import { ContentAccessService } from '../visibility/content-access.service';
import { CurrenciesService } from './currencies.service';
import { WalletsService } from './wallets.service';

/** A game's own currencies. The game issues them, and its players' ids are its own affair. */
@Controller()
export class GameWalletsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly currencies: CurrenciesService,
    private readonly idempotency: Idempotency,
    private readonly wallets: WalletsService,
  ) {}

  @Handles(defineCurrency)
  async define(
    { game, ...currency }: Input<typeof defineCurrency>,
    caller: Caller,
  ): Promise<Currency> {
    return this.currencies.define((await this.access.manageableGame(game, caller)).id, currency);
  }

  @Handles(listCurrencies)
  async list(
    { game }: Input<typeof listCurrencies>,
    caller: Caller,
  ): Promise<Output<typeof listCurrencies>> {
    return { items: await this.currencies.list((await this.access.viewableGame(game, caller)).id) };
  }

  @Handles(getGameWallet)
  async get(input: Input<typeof getGameWallet>, caller: Caller): Promise<Wallet> {
    return this.wallets.balances(await this.gameToRead(input, caller), input.user_id);
  }

  @Handles(listGameWalletEntries)
  async history(
    input: Input<typeof listGameWalletEntries>,
    caller: Caller,
  ): Promise<Page<WalletEntry>> {
    return this.wallets.history(await this.gameToRead(input, caller), input.user_id, input);
  }

  @Handles(grantGameMoney)
  async grant(input: Input<typeof grantGameMoney>, caller: Caller): Promise<WalletEntry> {
    const gameId = await this.gameToRun(input.game, caller);
    return this.idempotency.once(grantGameMoney, input, caller, (tx) =>
      this.wallets.issue(tx, 'grant', gameId, input, caller),
    );
  }

  @Handles(chargeGameMoney)
  async charge(input: Input<typeof chargeGameMoney>, caller: Caller): Promise<WalletEntry> {
    const gameId = await this.gameToRun(input.game, caller);
    return this.idempotency.once(chargeGameMoney, input, caller, (tx) =>
      this.wallets.issue(tx, 'charge', gameId, input, caller),
    );
  }

  /** A player reads their own wallet, and those who run the game read any. */
  private async gameToRead(
    { game, user_id }: Input<typeof getGameWallet>,
    caller: Caller,
  ): Promise<number> {
    if (caller.kind === 'player' && foldPlayerId(caller.playerId) !== user_id) {
      throw new DomainError('FORBIDDEN', "A player token reads only its own player's wallet.");
    }
    const isOwn = caller.kind === 'player' || (caller.kind === 'user' && caller.userId === user_id);
    return isOwn ? (await this.access.viewableGame(game, caller)).id : this.gameToRun(game, caller);
  }

  private async gameToRun(slug: string, caller: Caller): Promise<number> {
    if (caller.kind === 'server' && caller.game.slug === slug) return caller.game.id;
    return (await this.access.manageableGame(slug, caller)).id;
  }
}
