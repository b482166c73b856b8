import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { codePageNote, detectCodePage } from './code-page';

const NOT_ASCII = /[\x80-\xff]+/g;

/** Text from an old file, which nobody is left to ask about: Unicode if it can be, else the likeliest code page. */
export function legacyText(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  const text = wide ? iconv.decode(bytes, wide) : (detectedText(bytes) ?? narrowText(bytes));
  // DOS editors end a file with Ctrl-Z.
  return text.replaceAll('\0', '').replaceAll('\x1a', '').replace(/\r\n?/g, '\n').toWellFormed();
}

/** What a reader should know of the guess that `legacyText` makes for this file. */
export function legacyTextNote(name: string, bytes: Buffer): string | undefined {
  return wideEncodingOf(bytes) || isUtf8(bytes) ? undefined : codePageNote(name, bytes);
}

/** The same for a string that has been read already, and whose bytes are no longer at hand. */
export function misreadNote(what: string, text: string): string | undefined {
  return codePageNote(what, iconv.encode(text, 'windows-1252'));
}

/** The number of the first line that is in some code page, which cannot be told from another. */
export function firstLegacyLine(bytes: Buffer): number | undefined {
  if (wideEncodingOf(bytes) || isUtf8(bytes)) return undefined;
  const lines = bytes.toString('latin1').split('\n');
  return 1 + lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
}

/** Line by line, since a file that several people have edited may be in both. */
export function narrowText(bytes: Buffer): string {
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf-8');
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text.replace(/[^\r\n]+/g, (line) => {
    // A code page seldom makes valid UTF-8 by chance, so where most of a line is, the rest is stray.
    const runs = (line.match(NOT_ASCII) ?? []).map((run) => Buffer.from(run, 'latin1'));
    const hasUtf8 = 2 * runs.filter((run) => isUtf8(run)).length > runs.length;
    return line.replace(NOT_ASCII, (run) => {
      const part = Buffer.from(run, 'latin1');
      return iconv.decode(part, hasUtf8 && isUtf8(part) ? 'utf-8' : 'windows-1252');
    });
  });
}

function detectedText(bytes: Buffer): string | undefined {
  const codePage = isUtf8(bytes) ? undefined : detectCodePage(bytes);
  if (!codePage) return undefined;
  return bytes.toString('latin1').replace(/[^\r\n]+/g, (text) => {
    const line = Buffer.from(text, 'latin1');
    return iconv.decode(line, isUtf8(line) ? 'utf-8' : codePage);
  });
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le';
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be';
  return undefined;
}
