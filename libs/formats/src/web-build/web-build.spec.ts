import { planWebBuild } from './web-build';

const file = (name, more = {}) => ({ name, kind: 'file', size: 1, ...more });
const pathsOf = (...names) => planWebBuild(names.map((name) => file(name))).map(({ path }) => path);

describe('the files of a browser game', () => {
  it.each([
    ['at the top', ['index.html', 'js/a.js']],
    ['in a folder', ['game/index.html', 'game/js/a.js']],
    ['in folders, beside notes', ['README.txt', 'out/web/index.html', 'out/web/js/a.js']],
    ['behind ./ or /', ['./index.html', '/js//a.js']],
    [
      'among litter',
      ['g/index.html', 'g/js/a.js', '__MACOSX/g/._index.html', 'g/.DS_Store', 'g/.git/config'],
    ],
    ['added twice', ['index.html', 'js/a.js', 'index.html']],
  ])('are found %s', (_, names) => {
    expect(pathsOf(...names)).toEqual(['index.html', 'js/a.js']);
  });

  it('start from the topmost index.html', () => {
    expect(pathsOf('g/help/index.html', 'g/INDEX.HTML')).toEqual(['help/index.html', 'INDEX.HTML']);
  });

  it.each([
    ['no page', [file('game.exe')], 'The zip has no index.html.'],
    [
      'two games',
      [file('a/index.html'), file('b/index.html')],
      'Both "a/" and "b/" have an index.html.',
    ],
    [
      'an escaping path',
      [file('index.html'), file('a/../../x')],
      '"a/../../x" points outside the zip.',
    ],
    ['a link', [file('index.html'), file('l', { kind: 'link' })], '"l" is a link.'],
    ['a NUL in a name', [file('index.html'), file('a\0b')], 'control character'],
    ['a bomb', [file('index.html'), file('zeros', { size: 2 ** 30 })], 'over 1 GiB when unpacked'],
    [
      'too many files',
      [file('index.html'), ...Array.from({ length: 10_000 }, (_, n) => file(`${n}`))],
      'has 10001 files',
    ],
  ])('are refused for %s', (_, entries, message) => {
    expect(() => planWebBuild(entries)).toThrow(message);
  });
});
