import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

/** Text from an old file, which nobody is left to ask about: Unicode if it can be, else Windows-1252. */
export function legacyText(bytes: Buffer): string {
  const text = iconv.decode(bytes, encodingOf(bytes));
  // DOS editors end a file with Ctrl-Z.
  return text.replaceAll('\0', '').replaceAll('\x1a', '').replace(/\r\n?/g, '\n').toWellFormed();
}

function encodingOf(bytes: Buffer): string {
  const start = bytes.toString('hex', 0, 4);
  if (start === 'fffe0000') return 'utf-32le';
  if (start === '0000feff') return 'utf-32be';
  if (start.startsWith('fffe') || bytes[1] === 0) return 'utf-16le';
  if (start.startsWith('feff') || bytes[0] === 0) return 'utf-16be';
  return isUtf8(bytes) || start.startsWith('efbbbf') ? 'utf-8' : 'windows-1252';
}
