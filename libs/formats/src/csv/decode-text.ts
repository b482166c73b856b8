import { DomainError } from '@playfield/contracts';
import iconv from 'iconv-lite';

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['efbbbf', 'utf-8'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
] as const;

/** Decodes what marks itself as Unicode. A code page cannot be told from another, so it is named. */
export function decodeText(bytes: Buffer, encoding?: string): string {
  const start = bytes.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const unmarkedUtf16 = bytes[1] === 0 ? 'utf-16le' : bytes[0] === 0 ? 'utf-16be' : undefined;
  const chosen = marked ?? encoding ?? unmarkedUtf16;
  if (chosen && !iconv.encodingExists(chosen)) {
    throw new DomainError('INVALID_INPUT', `There is no encoding "${String(chosen)}".`);
  }
  const text = iconv.decode(bytes, chosen ?? 'utf-8');
  const broken = text.search(/[\uFFFD\0]/);
  if (broken < 0) return text;
  const line = text.slice(0, broken).split('\n').length;
  throw new DomainError(
    'INVALID_INPUT',
    `Line ${line} is not ${chosen ?? 'UTF-8'} text. Save the file as CSV in UTF-8, or name its encoding, as in --encoding windows-1252.`,
  );
}
