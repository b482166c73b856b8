import { isUtf8 } from 'node:buffer';
import type Chardet from 'chardet';
import iconv from 'iconv-lite';

const MAX_WORDS = 500;
/** In fewer bytes, the detector takes one CJK code page for another. */
const LEAST_BYTES = 32;
/** Over the second guess, in confidence out of 100. */
const LEAST_LEAD = 10;

const CODE_PAGES = ['windows-1251', 'KOI8-R', 'Shift_JIS', 'EUC-JP', 'EUC-KR', 'GB18030', 'Big5'];
const DOS_CYRILLIC = 'IBM866';
const LATIN = /^(?:ISO-8859-[129]|windows-125[02478])$/;

/** Bytes beyond ASCII. In the CJK code pages, the second byte of a character may be ASCII. */
const WORD = /[a-z]?(?:[\x80-\xff][@-~]?){2,200}/gi;
/** Four such bytes in a row, a word of three alone, Shift_JIS's katakana, or two Big5 characters. */
const NOT_WESTERN = /[\x80-\xff]{4}|^[\xc0-\xff]{3}$|(?:\x83.){3}|(?:[\xa4-\xba][@-~\xa1-\xfe]){2}/;
/** What frames and shadings are drawn with, in DOS's code page and in Windows's. */
const DRAWING =
  /^[@-~\x95\x99\xa4\xa8\xa9\xab\xae-\xb4\xb7\xb8\xba-\xbc\xbf-\xc5\xc8\xc9\xcd\xd9-\xdf\xf8]+$/;

/** Says how `what` was read, if it has words that Windows-1252 would turn into nonsense. */
export function codePageNote(what: string, bytes: Buffer): string | undefined {
  if (foreignWords(bytes).length === 0) return undefined;
  const codePage = detectCodePage(bytes);
  return codePage
    ? `${what} names no code page. It was read as ${codePage}, which fits its words best.`
    : `${what} may be in a Cyrillic, CJK or other code page that cannot be told. It was read as windows-1252, so check the names in the record.`;
}

/** The Cyrillic or CJK code page that these bytes are in, if there is enough text to tell. */
export function detectCodePage(bytes: Buffer): string | undefined {
  const words = foreignWords(bytes);
  if (words.join('').length < LEAST_BYTES) return undefined;
  const sample = Buffer.from(` ${words.join(' ')} `, 'latin1');
  const guesses = [
    ...guessesFor(sample),
    { name: DOS_CYRILLIC, confidence: dosConfidence(sample) },
  ];
  const [best, next] = guesses.sort((a, b) => b.confidence - a.confidence);
  if (!best || best.confidence < (next?.confidence ?? 0) + LEAST_LEAD) return undefined;
  return [...CODE_PAGES, DOS_CYRILLIC].find((name) => name === best.name);
}

/** Only these go to the detector, since a readme's English would outvote them. */
function foreignWords(bytes: Buffer): string[] {
  const words = new Set<string>();
  for (const [line] of bytes.toString('latin1').matchAll(/[^\r\n]+/g)) {
    for (const [word] of line.matchAll(WORD)) {
      if (!NOT_WESTERN.test(word) || isOrnament(word)) continue;
      if (!isUtf8(Buffer.from(word, 'latin1'))) words.add(word);
      if (words.size === MAX_WORDS) return [...words];
    }
  }
  return [...words];
}

function isOrnament(word: string): boolean {
  return DRAWING.test(word) || new Set(word).size < 3 || /(.)\1\1\1/.test(word);
}

/** Those of the Latin alphabet are left out, since the sample has no such words. */
function guessesFor(sample: Buffer): ReturnType<typeof Chardet.analyse> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- loaded on first use, by callers that cannot wait
  const { analyse } = require('chardet') as typeof Chardet;
  return analyse(sample).filter(({ name }) => !LATIN.test(name));
}

/** The detector lacks this code page, but knows the language in another. */
function dosConfidence(sample: Buffer): number {
  const recoded = iconv.encode(iconv.decode(sample, DOS_CYRILLIC), 'windows-1251');
  return guessesFor(recoded).find(({ name }) => name === 'windows-1251')?.confidence ?? 0;
}
