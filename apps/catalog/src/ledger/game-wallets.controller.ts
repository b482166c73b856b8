import { Controller } from '@nestjs/common';
import {
  type Caller,
  chargeGameMoney,
  type Currency,
  defineCurrency,
  DomainError,
  findFirstBalances,
  foldPlayerId,
  getGameWallet,
  grantGameMoney,
  type Input,
  listCurrencies,
  listGameWalletEntries,
  type Output,
  type Page,
  type UserCaller,
  type Wallet,
  type WalletEntry,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit, Idempotency } from '@playfield/service';
import { ContentAccessService } from '../visibility/content-access.service';
import { CurrenciesService } from './currencies.service';
import { WalletsService } from './wallets.service';

/** A game's own currencies. The game issues them, and its players' ids are its own affair. */
@Controller()
export class GameWalletsController {
  constructor(
    private readonly access: ContentAccessService,
    private readonly audit: Audit,
    private readonly currencies: CurrenciesService,
    private readonly idempotency: Idempotency,
    private readonly wallets: WalletsService,
  ) {}

  @Handles(defineCurrency)
  async define(
    { game, ...currency }: Input<typeof defineCurrency>,
    caller: Caller,
  ): Promise<Currency> {
    return this.currencies.define((await this.access.operableGame(game, caller)).id, currency);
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

  @Handles(findFirstBalances)
  firstBalances(
    input: Input<typeof findFirstBalances>,
    caller: UserCaller,
  ): Promise<Output<typeof findFirstBalances>> {
    return this.wallets.firstBalances(input, caller);
  }

  @Handles(listGameWalletEntries)
  async history(
    input: Input<typeof listGameWalletEntries>,
    caller: Caller,
  ): Promise<Page<WalletEntry>> {
    return this.wallets.history(await this.gameToRead(input, caller), input.user_id, input);
  }

  @Handles(grantGameMoney)
  grant(input: Input<typeof grantGameMoney>, caller: Caller): Promise<WalletEntry> {
    return this.move('grant', input, caller);
  }

  @Handles(chargeGameMoney)
  charge(input: Input<typeof chargeGameMoney>, caller: Caller): Promise<WalletEntry> {
    return this.move('charge', input, caller);
  }

  /** What a person moves by hand is audited. What the game's programs move is only in the ledger. */
  private async move(
    kind: 'grant' | 'charge',
    input: Input<typeof grantGameMoney>,
    caller: Caller,
  ): Promise<WalletEntry> {
    const gameId = await this.gameToRun(input.game, caller);
    const operation = kind === 'grant' ? grantGameMoney : chargeGameMoney;
    return this.idempotency.once(operation, input, caller, async (tx) => {
      const entry = await this.wallets.issue(tx, kind, gameId, input, caller);
      if (caller.kind === 'user') {
        const details = { user_id: input.user_id, currency: input.currency, amount: input.amount };
        await this.audit.record(tx, caller, {
          action: `game_wallet.${kind}`,
          target: ['game', gameId],
          details,
        });
      }
      return entry;
    });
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
    return (await this.access.operableGame(slug, caller)).id;
  }
}
