import { Controller, Inject, type Type } from '@nestjs/common';
import type {
  Caller,
  DefinitionOperations,
  GameRef,
  Nothing,
  Page,
  PageRequest,
  Stored,
  Tenant,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DataSource } from 'typeorm';
import { Tenants } from '../tenants/tenants';
import { type Definition, definitionOf } from './definition';
import type { DefinitionKind } from './definition-kind';
import { DefinitionsService } from './definitions.service';

type Fields = Record<string, unknown>;
type Address = Tenant & { readonly id: string };

/** Makes the controller through which a game's authors manage one kind of definition. */
export function definitionsController<Body, View extends Body & Stored>(
  operations: DefinitionOperations<View>,
  Kind: Type<DefinitionKind<Body, View>>,
): Type {
  @Controller()
  class DefinitionsController {
    constructor(
      @Inject(Kind) private readonly kind: DefinitionKind<Body, View>,
      private readonly db: DataSource,
      private readonly definitions: DefinitionsService,
      private readonly tenants: Tenants,
    ) {}

    @Handles(operations.create)
    async create(input: Fields, caller: Caller): Promise<View> {
      const { tenant_id, id, ...body } = input as Partial<Address>;
      const author = await this.tenants.author({ tenant_id }, caller);
      const draft = await this.kind.prepare(body as Body, author);
      return this.one(
        await this.definitions.create(this.kind.name, draft, author, id),
        author.game,
      );
    }

    @Handles(operations.list)
    async list(input: Fields, caller: Caller): Promise<Page<View>> {
      const { tenant_id, limit, cursor, ...matching } = input as Tenant & PageRequest;
      const game = await this.tenants.managed({ tenant_id }, caller);
      return this.definitions.page<Body, View>(
        game.id,
        this.kind.name,
        { limit, cursor, matching },
        (found) => this.kind.present(found, game),
      );
    }

    @Handles(operations.get)
    async get(address: Address, caller: Caller): Promise<View> {
      const game = await this.tenants.managed(address, caller);
      return this.one(await definitionOf(this.db, game.id, this.kind.name, address.id), game);
    }

    @Handles(operations.replace)
    async replace(input: Fields, caller: Caller): Promise<View> {
      const { tenant_id, id, ...body } = input as Address;
      const author = await this.tenants.author({ tenant_id, id }, caller);
      const draft = await this.kind.prepare(body as Body, author);
      return this.one(
        await this.definitions.replace(this.kind.name, draft, author, id),
        author.game,
      );
    }

    @Handles(operations.remove)
    async remove(address: Address, caller: Caller): Promise<Nothing> {
      const game = await this.tenants.managed(address, caller);
      const definition = await definitionOf(this.db, game.id, this.kind.name, address.id);
      await this.definitions.remove(definition, { game, caller });
      return {};
    }

    private async one(definition: Definition<Body>, game: GameRef): Promise<View> {
      return (await this.kind.present([definition], game))[0] as View;
    }
  }
  return DefinitionsController;
}
