import fc from 'fast-check';
import { slugCandidates } from './slugs';

describe("a game's slug", () => {
  it.each([
    ['Star Catcher!', 'star-catcher'],
    ["  Baldur's  Gâte: Größe ", 'baldurs-gate-grosse'],
    ['2048', '2048'],
    ['テトリス', 'game-7'],
    ['API', 'api-2'],
  ])('for "%s" is %s', (name, slug) => {
    expect(slugCandidates(name, 7)[0]).toBe(slug);
  });

  it('can always be the label of a host name', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', maxLength: 255, size: 'max' }), (name) => {
        for (const slug of slugCandidates(name, 2_147_483_647)) {
          expect(slug).toMatch(/^[a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?$/);
        }
      }),
      { seed: 1 },
    );
  });
});
