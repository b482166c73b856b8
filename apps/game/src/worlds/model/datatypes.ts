import type { Datatype } from '@playfield/contracts';

type Given = string | number | boolean;

const WHOLE = /^[+-]?\d{1,40}$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const TRUTHS = new Map([
  ['true', 'true'],
  ['1', 'true'],
  ['false', 'false'],
  ['0', 'false'],
]);

export const EXPECTED: Readonly<Record<Datatype, string>> = {
  BOOL: 'a BOOL: true or false',
  INT: 'an INT: a whole number of 32 bits',
  BIG_INT: 'a BIG_INT: a whole number of 64 bits, written as a string from 2^53 on',
  DOUBLE: 'a DOUBLE: a finite number such as 1.5',
  FLOAT: 'a FLOAT: a number such as 1.5, within ±3.4e38',
  STRING: 'a STRING',
};

/** Gives the text to store, or nothing if the value is not of the datatype. */
export function readValue(datatype: Datatype, given: Given): string | undefined {
  const text = String(given).trim();
  switch (datatype) {
    case 'STRING':
      return typeof given === 'string' ? given : undefined;
    case 'BOOL':
      return TRUTHS.get(text.toLowerCase());
    case 'INT':
    case 'BIG_INT':
      // The JSON parser has rounded such a number already.
      if (typeof given === 'number' && !Number.isSafeInteger(given)) return undefined;
      return wholeNumber(text, datatype === 'INT' ? 32 : 64);
    case 'FLOAT':
    case 'DOUBLE': {
      const number = datatype === 'FLOAT' ? Math.fround(Number(text)) : Number(text);
      return DECIMAL.test(text) && Number.isFinite(number) ? text : undefined;
    }
  }
}

export function zeroOf(datatype: Datatype): string {
  return datatype === 'STRING' ? '' : datatype === 'BOOL' ? 'false' : '0';
}

function wholeNumber(text: string, bits: number): string | undefined {
  if (!WHOLE.test(text)) return undefined;
  const number = BigInt(text);
  return BigInt.asIntN(bits, number) === number ? String(number) : undefined;
}
