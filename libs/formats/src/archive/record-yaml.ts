import { type ArchiveRecord, INDEXED_TYPES, sha1, validate } from '@playfield/contracts';
import type { Scalar } from 'yaml';
import { z } from 'zod';
import { gameNamed } from '../unreal/games';
import { damaged } from '../inspection/damage';
import type { Overrides } from '../inspection/game-rules';
import { firstLegacyLine, legacyText } from '../inspection/legacy-text';
import { lineOf, objectsOf } from './records';
import type { Release } from './variations';

const MAX_YAML_BYTES = 2 ** 20;

const indexedType = z.string().trim().toUpperCase().pipe(z.enum(INDEXED_TYPES));
const text = z.preprocess((value) => lineOf(value) ?? value ?? undefined, z.string().optional());
const overrides = z.strictObject({
  contentType: indexedType.optional(),
  game: text.transform((game) => game && gameNamed(game)),
  gameType: text,
  author: text,
});

/** Reads a YAML map. A tag on it, such as `!<MAP>`, only repeats its `contentType`. */
export async function readYamlRecord(bytes: Buffer): Promise<ArchiveRecord> {
  if (bytes.length > MAX_YAML_BYTES) throw damaged('It is over 1 MiB of YAML.');
  const legacy = firstLegacyLine(bytes);
  if (legacy) throw damaged(`Line ${legacy} is not UTF-8. Save the file in that encoding.`);
  const { parseDocument, visit } = await import('yaml');
  const document = parseDocument(legacyText(bytes));
  const [error] = document.errors;
  if (error) throw damaged(`It is not valid YAML: ${error.message.replace(/:?\n.*/s, '')}.`);
  visit(document, {
    Pair(_, { key, value }) {
      const scalar = value as Scalar | null;
      if (scalar?.value !== undefined) scalar.value = meantBy(String(key), scalar);
    },
  });
  try {
    const record = JSON.parse(JSON.stringify(document.toJS())) as unknown;
    if (objectsOf([record]).length > 0 && !Array.isArray(record)) return record as ArchiveRecord;
  } catch {
    throw damaged('It is not valid YAML: its aliases cannot be followed.');
  }
  throw damaged('It must be a YAML map of keys and values.');
}

/** People leave the quotes off a version such as 1.10, put them round a size, and write `yes`. */
function meantBy(key: string, { value, source }: Scalar): unknown {
  if (/^(hash|variationOf|version|name|title|author)$/.test(key))
    return typeof value === 'number' ? source : value;
  if (typeof value !== 'string') return value;
  if (key === 'fileSize' && /^\d{1,15}$/.test(value)) return Number(value);
  const isFlag = /^(deleted|published|synced|direct)$/.test(key);
  return isFlag && /^(true|yes|on|false|no|off)$/i.test(value)
    ? /^(true|yes|on)$/i.test(value)
    : value;
}

/** As the data repository has them: tagged, with text in double quotes and lists not indented. */
export async function writeYamlRecord(record: ArchiveRecord): Promise<string> {
  const { stringify } = await import('yaml');
  const tag = INDEXED_TYPES.find((type) => type === record['contentType']);
  const body = stringify(record, {
    defaultStringType: 'QUOTE_DOUBLE',
    defaultKeyType: 'PLAIN',
    doubleQuotedAsJSON: true,
    aliasDuplicateObjects: false,
    indentSeq: false,
    lineWidth: 0,
  });
  return `---${tag ? ` !<${tag}>` : ''}\n${body}`;
}

/** The record of an indexed file, which must at least say what it is and of which file. */
export function toRelease(record: ArchiveRecord): Release {
  const { contentType, hash } = validate(
    z.object({ contentType: indexedType, hash: sha1 }),
    record,
  );
  return { hash, type: contentType, record: { ...record, contentType, hash } };
}

/** Reads an `_override.yml`. Its keys may be in any letter case, but a misspelt one is refused. */
export async function readOverrides(bytes: Buffer): Promise<Overrides> {
  const file = await readYamlRecord(bytes);
  const known = Object.keys(overrides.shape);
  const given = Object.entries(objectsOf([file['overrides']])[0] ?? {}).map(([key, value]) => [
    known.find((name) => name.toLowerCase() === key.toLowerCase()) ?? key,
    value,
  ]);
  if (!('overrides' in file)) throw damaged('It must have the key "overrides".');
  return validate(z.object({ overrides }), { overrides: Object.fromEntries(given) as unknown })
    .overrides;
}
