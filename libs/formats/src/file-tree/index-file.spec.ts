import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeIndex, parseIndex, withSection } from './index-file';
import { anchorOf, targetPath } from './tree-paths';

const INDEX = `ifwiki: Café: A Story

About “these”.

# a b.z5
TUID: one, two
    three
tuid: four
tuid: three
Note without a colon ends it
------
## Still the same

#deep/er/

Note: this is text.
`;

it('reads sections, repeated keys, further values and paths in headings', () => {
  expect(parseIndex(INDEX)).toEqual([
    { heading: '', metadata: { ifwiki: ['Café: A Story'] }, description: 'About “these”.' },
    {
      heading: 'a b.z5',
      metadata: { tuid: ['one, two', 'three', 'four'] },
      description: 'Note without a colon ends it\n## Still the same',
    },
    { heading: 'deep/er', metadata: {}, description: 'Note: this is text.' },
  ]);
});

it.each([
  ['a byte-order mark', Buffer.from(`\ufeff${INDEX}`)],
  ['CRLF', Buffer.from(INDEX.replaceAll('\n', '\r\n'))],
  ['CR and Ctrl-Z', Buffer.from(`${INDEX.replaceAll('\n', '\r')}\x1a`)],
  ['UTF-16', Buffer.from(`\ufeff${INDEX}`, 'utf16le')],
  ['Windows-1252', iconv.encode(INDEX, 'windows-1252')],
  ['accents apart', Buffer.from(INDEX.normalize('NFD'))],
])('reads an Index with %s the same', (_, bytes) => {
  expect(decodeIndex(bytes)).toBe(INDEX);
});

it('keeps the UTF-8 of an Index that was also edited in a code page', () => {
  const mixed = Buffer.concat([
    Buffer.from('# café.z5\nZoë, Åke '),
    Buffer.from('©\nJosé', 'latin1'),
  ]);
  expect(decodeIndex(mixed)).toBe('# café.z5\nZoë, Åke ©\nJosé');
});

it('takes a named code page only for what is not Unicode', () => {
  expect(decodeIndex(iconv.encode('Привет', 'koi8-r'), 'koi8-r')).toBe('Привет');
  expect(decodeIndex(Buffer.from('Привет'), 'koi8-r')).toBe('Привет');
  expect(() => decodeIndex(iconv.encode('はい。', 'shift_jis'))).toThrow(/Line 1 .*--encoding/);
});

it('rewrites one section and no other, whatever is typed into it', () => {
  const typed = fc.array(
    fc.constantFrom('# x', '#', 'key: value', '', '    code', '\r', 'text', '## y'),
  );
  fc.assert(
    fc.property(typed, fc.constantFrom('', 'a b.z5', 'new'), (lines, heading) => {
      const note = { metadata: { constructor: ['1'] }, description: lines.join('\n') };
      const after = parseIndex(withSection(INDEX, heading, note));
      const others = (sections) => sections.filter((section) => section.heading !== heading);

      expect(others(after)).toEqual(others(parseIndex(INDEX)));
      expect(after.find((section) => section.heading === heading).metadata).toEqual(note.metadata);
    }),
    { seed: 11 },
  );
});

it('spells anchors and targets as the format does', () => {
  expect(anchorOf('a b😀(.)')).toBe('a=20=b=1F600=(.)');
  expect([targetPath('a/b', '../c/'), targetPath('a/b', '/c')]).toEqual(['c', 'c']);
  expect(() => targetPath('a/b', '../../a/c')).toThrow('out of the tree');
});
