import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Text from an old file, which nobody is left to ask about: Unicode if it can be, else Windows-1252. */
export function legacyText(bytes: Buffer): string {
  const wide = wideEncodingOf(bytes);
  const text = wide ? iconv.decode(bytes, wide) : narrowText(bytes);
  // DOS editors end a file with Ctrl-Z.
  return text.replaceAll('\0', '').replaceAll('\x1a', '').replace(/\r\n?/g, '\n').toWellFormed();
}

/** The number of the first line that is in some code page, which cannot be told from another. */
export function firstLegacyLine(bytes: Buffer): number | undefined {
  if (wideEncodingOf(bytes) || isUtf8(bytes)) return undefined;
  const lines = bytes.toString('latin1').split('\n');
  return 1 + lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1')));
}

/** Line by line, since a file that several people have edited may be in both. */
function narrowText(bytes: Buffer): string {
  const decode = (part: Buffer): string =>
    iconv.decode(part, isUtf8(part) ? 'utf-8' : 'windows-1252');
  if (isUtf8(bytes)) return decode(bytes);
  const text = bytes.toString('latin1').replace(/^\xef\xbb\xbf/, '');
  return text.replace(/[^\r\n]+/g, (line) => decode(Buffer.from(line, 'latin1')));
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le';
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be';
  return undefined;
}
