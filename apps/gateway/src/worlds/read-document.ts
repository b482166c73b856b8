import { TextDecoder } from 'node:util';
import {
  documentTooLarge,
  DomainError,
  invalid,
  type ItemKind,
  itemKind,
  JsonBatch,
  MAX_BATCH_BYTES,
  WORLD_LIMITS,
} from '@playfield/contracts';
import { JSONParser } from '@streamparser/json';
import { checkStorable } from '../http/json-body';
import { TextPlace } from './text-place';

/** Turns a world's JSON into batches as it arrives, so that no more than a batch is in memory. */
export async function* readDocument(
  source: AsyncIterable<Buffer>,
): AsyncGenerator<[ItemKind, string]> {
  const splitter = new Splitter();
  for await (const text of decode(source)) yield* splitter.write(text);
  yield* splitter.end();
}

class Splitter {
  private readonly parser = new JSONParser({
    paths: ['$.*', '$.*.*'],
    keepStack: false,
  });
  private readonly batches = new Map(itemKind.options.map((kind) => [kind, new JsonBatch()]));
  private readonly complete = new Set<ItemKind>();
  private readonly ready: [ItemKind, string][] = [];
  private readonly place = new TextPlace();
  private lastToken = 0;
  private items = 0;
  private sinceLastItem = 0;

  constructor() {
    this.parser.onToken = ({ offset }) => {
      this.lastToken = offset;
    };
    this.parser.onValue = ({ value, key, parent, stack }) => {
      // The parser would keep each item for the list that it is in.
      if (Array.isArray(parent)) parent.pop();
      else if (parent) Reflect.deleteProperty(parent, String(key));
      this.sinceLastItem = 0;
      const kind = itemKind.safeParse(stack.length === 1 ? key : stack[1]?.key).data;
      if (!kind) return;
      if (this.complete.has(kind)) throw invalid(`The document has ${kind} twice.`);
      if (stack.length > 1) this.add(kind, value);
      else if (Array.isArray(value)) this.complete.add(kind);
    };
  }

  write(text: string): [ItemKind, string][] {
    const bytes = Buffer.from(text);
    this.place.add(bytes);
    try {
      this.parser.write(bytes);
    } catch (error) {
      if (error instanceof DomainError) throw error;
      // Only its message says where a wrong character is. A token out of place is the last one.
      const [, character] =
        /absolute position "(\d+)"\) in state \w+$/.exec((error as Error).message) ?? [];
      this.place.moveTo(Number(character ?? this.lastToken));
      throw invalid(`The document is not valid JSON at ${this.place.toString()}.`);
    }
    this.place.moveTo(this.lastToken);
    // It may be larger here than in a batch, since an editor may have indented it.
    if ((this.sinceLastItem += text.length) > 2 * MAX_BATCH_BYTES) throw itemTooLarge();
    return this.ready.splice(0);
  }

  end(): [ItemKind, string][] {
    if (!this.parser.isEnded) throw invalid('The document ends before its JSON does.');
    const missing = itemKind.options.filter((kind) => !this.complete.has(kind));
    if (missing.length > 0)
      throw invalid(
        `The document must be an object with a list in each of: ${missing.join(', ')}.`,
      );
    for (const [kind, batch] of this.batches) this.offer(kind, batch.take());
    return this.ready;
  }

  private add(kind: ItemKind, item: unknown): void {
    if (++this.items > WORLD_LIMITS.items)
      throw invalid(`A world may have ${WORLD_LIMITS.items} types and instances.`);
    checkStorable(item);
    this.offer(kind, this.batches.get(kind)?.add(item));
  }

  private offer(kind: ItemKind, batch: string | undefined): void {
    if (batch === undefined) return;
    if (Buffer.byteLength(batch) > MAX_BATCH_BYTES) throw itemTooLarge();
    this.ready.push([kind, batch]);
  }
}

/** UTF-8, or the UTF-16 in which PowerShell saves a download. */
async function* decode(source: AsyncIterable<Buffer>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  let pending = Buffer.alloc(0);
  let bytes = 0;
  for await (const chunk of source) {
    if ((bytes += chunk.length) > WORLD_LIMITS.documentBytes) throw documentTooLarge();
    pending = Buffer.concat([pending, chunk]);
    if (bytes < 2) continue;
    decoder ??= new TextDecoder(encodingOf(pending), { fatal: true });
    let text;
    try {
      text = decoder.decode(pending, { stream: true });
    } catch {
      throw invalid('The document is not Unicode text. Save it as UTF-8.');
    }
    pending = Buffer.alloc(0);
    yield text;
  }
}

function encodingOf([first, second]: Buffer): string {
  if (first === 0xff || second === 0) return 'utf-16le';
  return first === 0xfe || first === 0 ? 'utf-16be' : 'utf-8';
}

function itemTooLarge(): DomainError {
  return invalid(
    `An item of the document is too large. Its attributes may come to ${WORLD_LIMITS.itemBytes / 1024} KiB.`,
  );
}
