import { readValue } from './datatypes';

it.each([
  ['BOOL', 'True', 'true'],
  ['BOOL', 0, 'false'],
  ['BOOL', 'yes', undefined],
  ['INT', ' +007 ', '7'],
  ['INT', '-2147483648', '-2147483648'],
  ['INT', '2147483648', undefined],
  ['INT', '', undefined],
  ['INT', '0x10', undefined],
  ['BIG_INT', '9223372036854775807', '9223372036854775807'],
  ['BIG_INT', '9223372036854775808', undefined],
  ['BIG_INT', 2 ** 53, undefined],
  ['DOUBLE', '1.50', '1.50'],
  ['DOUBLE', '1e308', '1e308'],
  ['DOUBLE', '1e309', undefined],
  ['DOUBLE', 'NaN', undefined],
  ['DOUBLE', '1,5', undefined],
  ['FLOAT', '3.4e38', '3.4e38'],
  ['FLOAT', '3.5e38', undefined],
  ['STRING', ' kept ', ' kept '],
  ['STRING', 5, undefined],
] as const)('reads the %s %j as %j', (datatype, given, expected) => {
  expect(readValue(datatype, given)).toBe(expected);
});
