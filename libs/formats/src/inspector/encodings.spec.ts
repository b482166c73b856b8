import { removeScratch, unrealMap, unrealPackage, zipOf } from '@playfield/testing';
import iconv from 'iconv-lite';
import { inspect, manifest, scratch, VOICE } from './test-uploads';

afterAll(() => removeScratch(scratch));

const code = unrealPackage();
const recordOf = async (files) => (await inspect('upload.zip', await zipOf(files))).record;
const withReadme = (text, encoding) =>
  recordOf({ 'DM-A.unr': unrealMap(), 'readme.txt': iconv.encode(text, encoding) });

it.each([
  ['Latin-1', (text) => Buffer.from(text, 'latin1')],
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-8 with a stray byte', (text) => Buffer.concat([Buffer.from(text), Buffer.of(0xa9)])],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ['UTF-16 without a mark', (text) => Buffer.from(text, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
])('reads readmes and manifests in %s', async (_, encode) => {
  const files = {
    'V.u': code,
    'V.int': encode(manifest(VOICE.replace('"Gruff"', '"Grüß"'))),
    'README.TXT': encode('Author: Åke Öst\r\n'),
  };
  expect(await recordOf(files)).toMatchObject({ name: 'Grüß', author: 'Åke Öst' });
});

it("reads an HTML readme's entities, and a manifest's quoted entries", async () => {
  const files = {
    'V.u': code,
    'V.int': manifest(VOICE).replace(/\(.*\)/, '"$&"'),
    'readme.htm': '<p>Author: <b>Andr&eacute; O&#146;Ne&#xEF;l &odd;</b></p>',
  };
  expect(await recordOf(files)).toMatchObject({ name: 'Gruff', author: 'André O’Neïl &odd;' });
});

describe('a readme in a code page', () => {
  const ENGLISH = 'Unzip the map into the Maps folder of the game.\r\n'.repeat(20);
  const RUSSIAN =
    'Это моя первая карта для игры по сети. Распакуйте её в папку с картами и играйте. Спасибо всем, кто проверял уровень и помогал советами. Пишите, если найдёте ошибки или просто хотите поиграть вместе.';
  const JAPANESE = 'これは私の初めてのマップです。ファイルをフォルダに入れて、楽しんでください。';

  it.each([
    ['windows-1251', 'Автор: ', 'Иван Петров', RUSSIAN],
    ['KOI8-R', 'Author: ', 'Иван Петров', RUSSIAN],
    ['IBM866', 'Автор карты: ', 'Иван Петров', RUSSIAN],
    ['Shift_JIS', '作者：', '山田ソウタ', JAPANESE],
    ['EUC-JP', 'Author: ', '山田太郎', JAPANESE],
    [
      'EUC-KR',
      '제작자: ',
      '김민수',
      '이것은 제가 처음으로 만든 지도입니다. 파일을 게임 폴더에 넣고 즐기세요.',
    ],
    [
      'GB18030',
      '作者：',
      '王小明',
      '这是我的第一个地图，请把文件放在游戏的目录中，希望大家可以喜欢。',
    ],
    [
      'Big5',
      '作者：',
      '王小明',
      '這是我的第一個地圖，請把檔案放在遊戲的目錄中，希望大家可以喜歡。',
    ],
  ])('is read as %s, though most of it is English', async (encoding, label, author, text) => {
    expect(await withReadme(`${ENGLISH}${label}${author}\r\n${text}`, encoding)).toMatchObject({
      author,
      problems: [
        expect.stringContaining(`readme.txt names no code page. It was read as ${encoding}`),
      ],
    });
  });

  it.each([
    ['Лев', 'windows-1251'],
    ['王明', 'GB18030'],
    ['Γιώργος Παπαδόπουλος από την Αθήνα και οι φίλοι του', 'windows-1253'],
  ])('has a warning where "%s" does not tell which', async (author, encoding) => {
    expect((await withReadme(`Author: ${author}`, encoding)).problems).toEqual([
      expect.stringMatching(/^readme.txt may be in a Cyrillic, CJK or other code page/),
    ]);
  });

  it.each([
    ['Jyrki Hämäläinen', '', 'windows-1252'],
    ['João Conceição', '©2001 «Größe» °º¤ø,¸¸,ø¤º° ¯¯¯¯¯¯', 'windows-1252'],
    ['Ann', '╔═╗ ░▒▓█ █▓▒░ ▄▄█▀▀█▄ ▐█▌▄▀ ▀█▄▄▀█ ┌─┬─┐ ├─┼─┤ └─┴─┘ ▄▀▄▀█▌ ▐▓▒░░ ╚═╝', 'cp437'],
  ])('stays Western, with no warning, for %s', async (author, art, encoding) => {
    const record = await withReadme(`Author: ${author}\r\n${art}`, encoding);
    expect([record.author, record.problems]).toEqual([author, undefined]);
  });
});

it("warns of a map's own text in another code page", async () => {
  const author = iconv.encode('Иван', 'windows-1251').toString('latin1');
  expect((await recordOf({ 'DM-A.unr': unrealMap({ author }) })).problems).toEqual([
    expect.stringMatching(/^Text in DM-A.unr may be in a Cyrillic/),
  ]);
});
