import { readRange } from './address-range';

it.each([
  ['10.1.2.3', undefined, '10.1.2.3/32'],
  ['10.1.2.3/8', undefined, '10.0.0.0/8'],
  ['10.1.2.3', 16, '10.1.0.0/16'],
  ['0.0.0.0/0', 0, '0.0.0.0/0'],
  ['2001:DB8:0:0::1', undefined, '2001:db8::1/128'],
  ['2001:db8:1:2::1/48', undefined, '2001:db8:1::/48'],
  ['::ffff:10.1.2.3', undefined, '10.1.2.3/32'],
  ['::ffff:10.1.2.3/120', undefined, '10.1.2.0/24'],
])('reads %s with the prefix %s as %s', (text, cidr, range) => {
  expect(readRange(text, cidr)).toBe(range);
});

it.each([
  ['10.1', undefined],
  ['010.1.2.3', undefined],
  ['example.com', undefined],
  ['10.1.2.3/', undefined],
  ['10.1.2.3', 64],
  ['10.1.2.3/8', 16],
  ['::ffff:10.1.2.3/64', undefined],
])('refuses %s with the prefix %s', (text, cidr) => {
  expect(() => readRange(text, cidr)).toThrow(expect.objectContaining({ code: 'INVALID_INPUT' }));
});
