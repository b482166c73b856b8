const nested = (depth) => '['.repeat(depth) + ']'.repeat(depth);
const cursor = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');

const TEXTS = [
  '',
  ' ',
  'a\0b',
  '\ud800',
  '💥'.repeat(300),
  'x'.repeat(3_000),
  '__proto__',
  'constructor',
  'a.*.>',
  '{a}b c\r\nd',
  `'"; -- %_\\`,
  '../..',
  '(',
  '0000-00-00T00:00:00Z',
  '0000-01-01T00:00:00Z',
  '9999-12-31T23:59:59-23:59',
  '0000-01-01',
  cursor([1e300, 'a\0']),
  cursor({}),
];
const NUMBERS = [
  '-1',
  '0',
  '0.001',
  '2147483648',
  '9007199254740991',
  '-9007199254740991',
  '1e30',
  '1e999',
];
const SHAPES = [
  'null',
  'true',
  '[]',
  '{}',
  '[null]',
  '{"__proto__":{"a":1}}',
  '{"toString":1}',
  nested(30),
  nested(5_000),
];

/** As JSON text, since some of them cannot be made as values. Those of the right type go furthest. */
export function wrongValuesFor(schema = {}) {
  const texts = TEXTS.map((text) => JSON.stringify(text));
  const { type } = schema.anyOf?.[0] ?? schema;
  const alike = { string: texts, integer: NUMBERS, number: NUMBERS }[type] ?? [];
  return [...alike, ...alike, ...alike, ...texts, ...NUMBERS, ...SHAPES];
}

/** The same, as it would be typed into an address. */
export function inUrl(json) {
  const text = json.startsWith('"') ? JSON.parse(json) : json;
  return text.isWellFormed() ? encodeURIComponent(text) : '%ED%A0%80';
}
