import { SecretBox } from './secret-box';

describe('a sealed secret', () => {
  const box = new SecretBox('one');

  it('opens again, and looks different each time', () => {
    const sealed = [box.seal('pässword'), box.seal('pässword')];

    expect(sealed.map((text) => box.open(text))).toEqual(['pässword', 'pässword']);
    expect(sealed[0]).not.toBe(sealed[1]);
  });

  it("tells the operator when the installation's secret has changed", () => {
    expect(() => new SecretBox('two').open(box.seal('x'))).toThrow(
      'PLAYFIELD_SECRET is not the one',
    );
  });
});
