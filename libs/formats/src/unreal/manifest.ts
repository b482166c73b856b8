import { legacyText } from '../inspection/legacy-text';

/** The fields of a value such as `(Name=A,Description="B, c")`, by their keys in lower case. */
export type Struct = ReadonlyMap<string, string>;

/** Keys are in lower case, without the `+` or `.` that adds to a list. */
export class Section {
  private readonly byKey = new Map<string, string[]>();

  constructor(readonly name: string) {}

  add(key: string, value: string): void {
    const values = this.byKey.get(key);
    if (values) values.push(value);
    else this.byKey.set(key, [value]);
  }

  has(key: string): boolean {
    return this.byKey.has(key);
  }

  text(key: string): string | undefined {
    return unquote(this.byKey.get(key)?.[0] ?? '') || undefined;
  }

  structs(key: string): Struct[] {
    return (this.byKey.get(key) ?? [])
      .map(unquote)
      .filter((value) => value.startsWith('('))
      .map(readStruct);
  }
}

/** Reads an `.int`, `.ini`, `.upl` or `.ucl`. What comes before any heading is in the section ''. */
export function readUnrealManifest(bytes: Buffer): Section[] {
  let section = new Section('');
  const sections = [section];
  for (const line of legacyText(bytes)
    .split('\n')
    .map((text) => text.trim())) {
    const equals = line.indexOf('=');
    if (line.startsWith('[') && line.includes(']')) {
      // A map's name may hold brackets of its own, as in `DM-Deck16][`.
      sections.push((section = new Section(line.slice(1, line.lastIndexOf(']')).trim())));
    } else if (equals > 0 && !/^(;|\/\/)/.test(line)) {
      const key = line.slice(0, equals).trim().replace(/^[+.]/, '');
      section.add(key.toLowerCase(), line.slice(equals + 1).trim());
    }
  }
  return sections;
}

/** Commas count only outside quotes and inner brackets. A missing last bracket is forgiven. */
function readStruct(value: string): Struct {
  const fields = new Map<string, string>();
  let start = 1;
  const take = (end: number): void => {
    const [key = '', ...rest] = value.slice(start, end).split('=');
    const name = key.trim().toLowerCase();
    if (rest.length > 0 && !fields.has(name)) fields.set(name, unquote(rest.join('=').trim()));
    start = end + 1;
  };
  let at = 1;
  for (let depth = 0, quoted = false; at < value.length; at++) {
    const character = value[at];
    if (character === '"') quoted = !quoted;
    else if (quoted) continue;
    else if (character === '(') depth++;
    else if (character === ')' && depth-- === 0) break;
    else if (character === ',' && depth === 0) take(at);
  }
  take(at);
  return fields;
}

function unquote(text: string): string {
  return text.replace(/^"|"$/g, '').trim();
}
