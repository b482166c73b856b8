import { extensionOf } from '../inspection/game-rules';
import { legacyText } from '../inspection/legacy-text';
import { type Contents, MAX_TEXT_BYTES } from './contents';
import { READMES } from './extensions';

const MAX_READMES = 20;
const MAX_LINE_LENGTH = 300;
const ENTITIES: Readonly<Record<string, string>> = {
  amp: '&',
  quot: '"',
  lt: '<',
  gt: '>',
  nbsp: ' ',
  apos: "'",
  szlig: 'ß',
  aelig: 'æ',
  AElig: 'Æ',
  oslash: 'ø',
  Oslash: 'Ø',
};
/** The other letters of Latin-1 are named by a letter and one of these, as in `&eacute;`. */
const ACCENTS = new Map([
  ['grave', '\u0300'],
  ['acute', '\u0301'],
  ['circ', '\u0302'],
  ['tilde', '\u0303'],
  ['uml', '\u0308'],
  ['ring', '\u030a'],
  ['cedil', '\u0327'],
]);

/** The surest first: a label, then a credit, then a line that only ends in "by someone". */
const AUTHOR_LINES = [
  /^\W*(?:(?:map|level|skin|model|mod) )?(?:author|creator)(?:s|\(s\))?(?: name)?[ .]*[:=-]+ ?(.{2,60})$/i,
  /^[^\p{L}]*(?:авторы?(?: карты)?|[制製]?作者|제작자) ?[:：] ?(.{2,60})$/iu,
  /\b(?:made|created|built|designed|written|map|skin|model|voice|mutator) by:? (.{2,35})$/i,
  /^(?:\S+ ){0,4}by:? (.{4,35})$/i,
];
const PLAYER_LINE = /^[^:]{0,30}\bplayer(?:s|load|count)?\b[^:\d]{0,25}[:=] ?(\D{0,12}\d.*)$/i;

/** What an upload's readmes say, for where its packages are silent. */
export class Readmes {
  private read?: string[];

  constructor(private readonly contents: Contents) {}

  author(): string | undefined {
    for (const pattern of AUTHOR_LINES) {
      for (const line of this.lines()) {
        const name = pattern.exec(line)?.[1]?.replace(/ ?[(<[]?\S+@\S+\.\S+$|[ .*=|-]+$/, '');
        if (name && /[\p{L}\p{N}]/u.test(name)) return name.replace(/^"([^"]*)"$/, '$1');
      }
    }
    return undefined;
  }

  playerCount(): string | undefined {
    return this.lines()
      .map((line) => playerRange(PLAYER_LINE.exec(line)?.[1] ?? ''))
      .find(Boolean);
  }

  saysSinglePlayer(): boolean {
    return this.lines().some((line) => /single ?player[ .]*: ?yes/i.test(line));
  }

  /** Those of `.int` files come last, for the comments and credits in them. */
  private lines(): string[] {
    return (this.read ??= [...this.contents.files(...READMES), ...this.contents.files('int')]
      .filter(({ size }) => size <= MAX_TEXT_BYTES)
      .slice(0, MAX_READMES)
      .flatMap((file) => {
        const text = legacyText(this.contents.readText(file));
        return (extensionOf(file.path).startsWith('htm') ? withoutMarkup(text) : text).split('\n');
      })
      .map((line) => line.replace(/\s+/g, ' ').trim())
      .filter((line) => line.length > 0 && line.length <= MAX_LINE_LENGTH));
  }
}

/** `4 to 6 players` as `4-6`. */
export function playerRange(text: string): string | undefined {
  const [, least, most] = /(\d{1,3})(?: ?(?:-|–|to) ?(\d{1,3}))?/i.exec(text) ?? [];
  return least && most ? `${least}-${most}` : least;
}

function withoutMarkup(html: string): string {
  return html
    .replace(/<\/?(?:br|p|div|tr|li|h\d)\b[^<>]*>/gi, '\n')
    .replace(/<[^<>]*>/g, ' ')
    .replace(/&(#?\w{1,7});/g, (whole, name: string) => characterNamed(name) ?? whole);
}

function characterNamed(name: string): string | undefined {
  if (Object.hasOwn(ENTITIES, name)) return ENTITIES[name];
  const accent = ACCENTS.get(name.slice(1));
  if (accent && !name.startsWith('#')) return (name.charAt(0) + accent).normalize();
  const code = name.startsWith('#') ? Number(`0${name.slice(1)}`) : NaN;
  if (!Number.isInteger(code) || code < 32 || code > 0x10ffff) return undefined;
  // Browsers read the first 256 as Windows-1252, where `&#146;` is an apostrophe.
  return code < 256 ? legacyText(Buffer.of(code)) : String.fromCodePoint(code).toWellFormed();
}
