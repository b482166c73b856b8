import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { fileTypeFromBuffer } from 'file-type';

const SAMPLE_BYTES = 65_536;

const PROLOGUE = /^(\s|<\?[^>]*>|<!--[^]*?-->)*/;
const MARKUP: readonly (readonly [RegExp, string])[] = [
  [/^<(!doctype\s+)?(\w+:)?svg\b/i, 'image/svg+xml'],
  [
    /^<(!doctype\s+html|html|head|body|script|iframe|meta|title|style|div|h1|p|a)[\s>]/i,
    'text/html',
  ],
];

/** Tells a file's type by its first bytes. What its name or its sender says counts for nothing. */
export async function mediaTypeOf(path: string): Promise<string> {
  const sample = await buffer(createReadStream(path, { end: SAMPLE_BYTES - 1 }));
  const text = asText(sample);
  const element = text?.replace(PROLOGUE, '') ?? '';
  const markup = MARKUP.find(([start]) => start.test(element))?.[1];
  if (markup) return markup;
  if (text && isJson(text, sample.length < SAMPLE_BYTES)) return 'application/json';

  const signed = (await fileTypeFromBuffer(sample).catch(() => undefined))?.mime;
  // Some signatures are as short as "BM" or a byte-order mark, which text can start with too.
  if (text && !/^(text|model)\/|\/(xml|pdf|rtf|postscript|eps)$/.test(signed ?? ''))
    return 'text/plain';
  return signed ?? 'application/octet-stream';
}

function asText(sample: Buffer): string | undefined {
  const mark = sample.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  const text = new TextDecoder(encoding).decode(sample);
  return /[^\P{Cc}\t\n\f\r]/u.test(text) ? undefined : text;
}

function isJson(text: string, isWhole: boolean): boolean {
  if (!/^\s*(\{\s*["}]|\[\s*[-\d"[\]{tfn])/.test(text)) return false;
  try {
    if (isWhole) JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
