import { Controller } from '@nestjs/common';
import {
  attributeDraft,
  type Caller,
  deleteWorldAttribute,
  deleteWorldItems,
  DomainError,
  fieldError,
  getWorldItem,
  type Input,
  invalidField,
  itemUuid,
  listWorldItems,
  type Nothing,
  type Output,
  type Page,
  readCursor,
  saveWorldItem,
  setWorldAttribute,
  toPage,
  validate,
  type WorldItem,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { Audit } from '@playfield/service';
import { attributesOf, named, storedAttribute, withAttribute } from '../model/attributes';
import { buildItem, readDraft } from '../model/drafts';
import { KINDS } from '../model/item';
import { presentItem } from '../model/present';
import { applyServerWrite, refusal } from '../model/server-writes';
import { WorldAccess } from '../world-access.service';
import { type Edit, WorldTransactions } from '../world-transactions.service';
import { deleteItems } from './delete-items';
import { saveItem } from './save-item';

const attributeChanges = attributeDraft.partial({ name: true });

@Controller()
export class ItemsController {
  constructor(
    private readonly access: WorldAccess,
    private readonly audit: Audit,
    private readonly transactions: WorldTransactions,
  ) {}

  @Handles(listWorldItems)
  async list(
    { id, kind, limit, cursor, ...filter }: Input<typeof listWorldItems>,
    caller: Caller,
  ): Promise<Page<WorldItem>> {
    await this.access.open(id, caller);
    return this.transactions.read(id, async (store) => {
      await store.check(kind, filter);
      const found = await store.list(kind, filter, limit + 1, readCursor(cursor, itemUuid));
      return toPage(
        await store.withTypes(found),
        limit,
        ([{ uuid }]) => uuid,
        (typed) => presentItem(...typed),
      );
    });
  }

  @Handles(getWorldItem)
  async get({ id, kind, uuid }: Input<typeof getWorldItem>, caller: Caller): Promise<WorldItem> {
    await this.access.open(id, caller);
    return this.transactions.read(id, async (store) => {
      const item = await store.get(kind, uuid);
      return presentItem(item, await store.typeOf(item));
    });
  }

  @Handles(saveWorldItem)
  save({ id, kind, uuid, item }: Input<typeof saveWorldItem>, caller: Caller): Promise<WorldItem> {
    return this.write(id, caller, async (edit) => {
      const { store } = edit;
      const draft = readDraft(kind, item, uuid);
      const { noun, nodeKind, fields } = KINDS[kind];
      const before = await store.find(kind, draft.uuid);
      if (before && !uuid) {
        throw fieldError(
          'CONFLICT',
          fields.uuid,
          `The ${noun} ${draft.uuid} exists. Post to its own path to replace it.`,
        );
      }
      const type = await store.typeOf(draft);
      const [start, end] = [
        await store.find(nodeKind, draft.start_uuid),
        await store.find(nodeKind, draft.end_uuid),
      ];
      const sent = buildItem(draft, { type, start, end }, before);
      const after = caller.kind === 'server' ? applyServerWrite(before, sent, type) : sent;
      await saveItem(edit, before, after, type);
      return presentItem(after, type);
    });
  }

  @Handles(deleteWorldItems)
  delete(
    { id, kind, ...selection }: Input<typeof deleteWorldItems>,
    caller: Caller,
  ): Promise<Output<typeof deleteWorldItems>> {
    return this.write(id, caller, async (edit) => {
      await edit.store.check(kind, selection);
      const deleted = await deleteItems(edit, kind, selection);
      if (!selection.uuid || KINDS[kind].instanceKind) {
        await this.audit.record(edit.tx, caller, {
          action: 'world.delete_items',
          target: ['world', id],
          details: { kind, ...selection, deleted },
        });
      }
      return { deleted };
    });
  }

  @Handles(setWorldAttribute)
  setAttribute(
    { id, kind, uuid, name, attribute }: Input<typeof setWorldAttribute>,
    caller: Caller,
  ): Promise<WorldItem> {
    return this.write(id, caller, async (edit) => {
      const before = await edit.store.get(kind, uuid);
      const type = await edit.store.typeOf(before);
      const draft = { name, ...validate(attributeChanges, attribute) };
      if (draft.name !== name) throw invalidField('name', 'must be the name in the path');
      const stored = storedAttribute(draft, {
        path: '',
        base: named(type?.attributes, name),
        kept: named(before.attributes, name),
      });

      let after = withAttribute(before, name, stored);
      if (caller.kind === 'server') {
        if (!named(attributesOf(before, type), name)?.features['SYNC_SERVER']) throw refusal(name);
        after = applyServerWrite(before, after, type);
      }
      await saveItem(edit, before, after, type);
      return presentItem(after, type);
    });
  }

  @Handles(deleteWorldAttribute)
  deleteAttribute(
    { id, kind, uuid, name }: Input<typeof deleteWorldAttribute>,
    caller: Caller,
  ): Promise<Nothing> {
    return this.write(id, caller, async (edit) => {
      const before = await edit.store.get(kind, uuid);
      const type = await edit.store.typeOf(before);
      if (!named(attributesOf(before, type), name)) {
        throw new DomainError(
          'NOT_FOUND',
          `The ${KINDS[kind].noun} ${uuid} has no attribute "${name}".`,
        );
      }
      await saveItem(edit, before, withAttribute(before, name, undefined), type);
      return {};
    });
  }

  private async write<Result>(
    id: number,
    caller: Caller,
    work: (edit: Edit) => Promise<Result>,
  ): Promise<Result> {
    await this.access.open(id, caller);
    return this.transactions.write(id, work);
  }
}
