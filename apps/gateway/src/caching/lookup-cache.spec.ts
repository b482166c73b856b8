import { DomainError } from '@playfield/contracts';
import { LookupCache } from './lookup-cache';

const failWith = (code) => () => Promise.reject(new DomainError(code, code));

describe('a look-up', () => {
  it('is made once for requests that miss together', async () => {
    const cache = new LookupCache({ max: 10, freshMs: 60_000 });
    const load = jest.fn(async () => 'value');

    await Promise.all([cache.get('key', load), cache.get('key', load)]);

    expect([cache.get('key', load), load.mock.calls.length]).toEqual(['value', 1]);
  });

  it('keeps its last answer through an outage, but not through a refusal', async () => {
    const cache = new LookupCache({ max: 10, freshMs: 0 });
    for (const key of ['down', 'revoked']) await cache.get(key, async () => 'value');

    expect(await cache.get('down', failWith('UNAVAILABLE'))).toBe('value');
    await expect(cache.get('revoked', failWith('UNAUTHORIZED'))).rejects.toThrow('UNAUTHORIZED');
    await expect(cache.get('revoked', failWith('UNAVAILABLE'))).rejects.toThrow('UNAVAILABLE');
  });

  it('does not keep an answer that was revoked on its way', async () => {
    const cache = new LookupCache({ max: 10, freshMs: 60_000 });

    const onItsWay = cache.get('key', async () => 'old');
    cache.forget((value) => value === 'old');
    await onItsWay;

    expect(await cache.get('key', async () => 'new')).toBe('new');
  });
});
