import { Readable } from 'node:stream';
import { readDocument } from './read-document';

async function read(bytes, size) {
  const parts = Array.from({ length: Math.ceil(bytes.length / size) }, (_, n) =>
    bytes.subarray(n * size, (n + 1) * size),
  );
  return Readable.from(readDocument(Readable.from(parts))).toArray();
}

const NOTE = String.raw`"é😀 \" \n \u00e9 \ud83d\ude00 \u0041"`;

it.each([
  ['a missing comma', '"a": "é" ', '"bé": 2}'],
  ['a comma too many', '"a": [true, null, -1.5e3,', ']}'],
  ['a number for a name', '"é": false, ', '123: 1}'],
  ['a name without quotes', '', 'a: 1}'],
  ['a misspelt word', '"a": tru', 'th}'],
  ['a text that is not closed', '"a": "é', '\r\n}'],
  ['a Windows path', '"a": "C:\\', 'maps"}'],
  ['more after the end', '"a": 1} ', '{}'],
])('names the line and column of %s, however the document arrives', async (_, before, after) => {
  const line = `\t"more": ${NOTE}, ${before}`;
  const text = `\uFEFF{\r\n\t"note": ${NOTE},\r\n\r\n${line}${after}`;
  for (const encoding of ['utf8', 'utf16le'] as const) {
    for (const size of [1, 7, 1_000]) {
      await expect(read(Buffer.from(text, encoding), size)).rejects.toThrow(
        `The document is not valid JSON at line 4, column ${line.length + 1}.`,
      );
    }
  }
});
