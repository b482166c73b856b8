const BOUNDARY = 'between-the-parts';
const TYPE = `multipart/form-data; boundary=${BOUNDARY}`;

const text = (name, value, type) => ({ head: `name="${name}"`, type, value });
const file = (name, value, filename = 'a.zip') => ({
  head: `name="${name}"; filename="${filename}"`,
  value,
});

function bodyOf(parts) {
  const chunks = parts.flatMap(({ head, type, value }) => [
    `--${BOUNDARY}\r\nContent-Disposition: form-data; ${head}\r\n`,
    type ? `Content-Type: ${type}\r\n\r\n` : '\r\n',
    value,
    '\r\n',
  ]);
  return Buffer.concat([...chunks, `--${BOUNDARY}--\r\n`].map((chunk) => Buffer.from(chunk)));
}

const textParts = (fields) => Object.entries(fields).map(([name, value]) => text(name, value));

export function formOf(fields, fileField, bytes) {
  return { type: TYPE, body: bodyOf([...textParts(fields), file(fileField, bytes)]) };
}

/** Forms that are wrong in their make-up or in their file, whatever their fields hold. */
export function wrongForms(fields, field, bytes) {
  const texts = textParts(fields);
  const good = file(field, bytes);
  const whole = bodyOf([...texts, good]);
  const withParts = {
    'no file': [],
    'two files': [good, good],
    'an empty file': [file(field, '')],
    'half a file': [file(field, bytes.subarray(0, bytes.length / 2))],
    'a broken picture': [
      file(field, Buffer.from('89504e470d0a1a0a0000000d49484452ffff', 'hex'), 'a.png'),
    ],
    'text for the file': [text(field, 'a')],
    'a name with a path and NUL': [file(field, bytes, '../..\\a\0.zip')],
    'a long name': [file(field, bytes, '💥'.repeat(900))],
    'a badly encoded name': [
      { head: `name="${field}"; filename*=utf-8''%ED%A0%80%00%`, value: bytes },
    ],
    'a file without a name': [
      { head: `name="${field}"`, type: 'application/octet-stream', value: bytes },
    ],
    'a part without a name': [{ head: 'x="y"', value: 'a' }, good],
    'a field named __proto__': [text('__proto__', 'a'), good],
    'a file named constructor': [file('constructor', bytes), good],
    'too many parts': [...Array(40).fill(text('a', 'a')), good],
    'too many parts after the file': [good, ...Array(40).fill(text('a', 'a'))],
    'a long field': [text('data', 'x'.repeat(70_000)), good],
    'broken JSON': [text('data', '{', 'application/json'), good],
    'an unknown charset': [text('data', 'a', 'text/plain; charset=none'), good],
  };
  return [
    ...Object.entries(withParts).map(([wrong, parts]) => ({
      wrong,
      type: TYPE,
      body: bodyOf([...texts, ...parts]),
    })),
    { wrong: 'no boundary', type: 'multipart/form-data', body: whole },
    { wrong: 'another boundary', type: `${TYPE}-not`, body: whole },
    { wrong: 'no body', type: TYPE, body: '' },
    { wrong: 'cut in the file', type: TYPE, body: whole.subarray(0, -60) },
    { wrong: 'cut in a head', type: TYPE, body: whole.subarray(0, 40) },
    { wrong: 'no end', type: TYPE, body: whole.subarray(0, -4) },
    { wrong: 'not multipart', type: 'application/x-www-form-urlencoded', body: 'a=%' },
  ];
}
