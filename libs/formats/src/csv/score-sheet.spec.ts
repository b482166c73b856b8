import iconv from 'iconv-lite';
import { readScoreSheet, writeScoreSheet } from './score-sheet';

const CLEAN = 'user_id,score\nZoë,1234.5\nbob,-7\n';
const read = (file, options?) => readScoreSheet(Buffer.from(file), options);

it.each([
  ['UTF-16 with tabs', iconv.encode(CLEAN.replaceAll(',', '\t'), 'utf-16le', { addBOM: true })],
  ['a German Excel', '\uFEFFsep=;\r\nRank;Player;Score\r\n1;Zoë;1.234,5\r\n;;\r\n2;bob;-7\r\n'],
  ['a title and grouped digits', 'Season 3\n\n"User ID", POINTS\n Zoë ,"1,234.50"\nbob,−7'],
])('reads %s like the clean file', (_, file) => {
  expect(read(file)).toEqual([
    { user_id: 'Zoë', score: 1234.5 },
    { user_id: 'bob', score: -7 },
  ]);
});

it.each([
  [
    iconv.encode(CLEAN, 'windows-1252'),
    /Line 2 .*--encoding/,
    { encoding: 'windows-1252' },
    1234.5,
  ],
  ['user_id;score\nann;1.234', /Line 2: .*1.234 or 1234.*--decimal/, { decimal: 'comma' }, 1234],
])('names what is ambiguous, and takes an option for it', (file, message, options, score) => {
  expect(() => read(file)).toThrow(message);
  expect(read(file, options)[0].score).toBe(score);
});

it.each([
  ['ann,1', /no header row/],
  ['user_id,score\nann,1\nTotal,1', /Line 3: this looks like a total/],
  ['user_id,score\nann,1\nann,2', /Line 3: "ann" is on line 2/],
  ['user_id,score\nann,', /Line 2: "" is not a number/],
  ['user_id,score\nann,1,234', /Line 2 has more cells/],
  ['user_id,score\nann,9007199254740993', /beyond/],
  ['user_id,score\n7.65612E+16,1', /rounded the id/],
])('refuses %j', (file, message) => expect(() => read(file)).toThrow(message));

it('writes formulas as text, and reads back all that it wrote', () => {
  const entries = ['=1+1', "'@x", ' a,"b"\n'].map((user_id) => ({
    user_id,
    score: -1.234,
    metadata: { a: 1 },
  }));
  const file = writeScoreSheet(entries);

  expect(file).toContain("1,'=1+1,-1.2340,");
  expect(read(file)).toEqual(entries);
});
