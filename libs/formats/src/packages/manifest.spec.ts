import { readLock } from './lock-file';
import { readManifest } from './manifest';

const TEXT =
  '{\r\n  "name": "Café",\r\n  "type": " Map ",\r\n  "dependencies": {"12": "^1.2"}\r\n}';

it.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a byte-order mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16, as PowerShell writes it', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
])('reads a manifest in %s', (_, bytes) => {
  expect(readManifest(bytes)).toEqual({ name: 'Café', type: 'map', dependencies: { 12: '^1.2' } });
});

it.each([
  [Buffer.from(TEXT, 'latin1'), 'Save it as UTF-8'],
  ['{\n"name": "a",\n}', 'Line 3 is not JSON'],
  ['{"dependancies": {}}', 'unknown fields: dependancies'],
  ['{"version": "1.0"}', 'version must be a semantic version'],
  ['{"dependencies": {"bricks": "1"}}', 'by the ids of content'],
])('says what is wrong with %s', (text, message) => {
  expect(() => readManifest(Buffer.from(text))).toThrow(message);
});

it('refuses a lock file that would write outside its folder', () => {
  const file = {
    index: 0,
    path: '../x',
    type: 'file',
    type_name: null,
    filesize: 0,
    sha256: '0'.repeat(64),
  };
  const one = {
    content_id: 1,
    name: 'a',
    version: '1.0.0',
    revision_id: 1,
    number: 1,
    dependencies: {},
    files: [file],
  };

  expect(() =>
    readLock(Buffer.from(JSON.stringify({ format: 1, requires: {}, packages: [one] }))),
  ).toThrow('safe relative path');
});
