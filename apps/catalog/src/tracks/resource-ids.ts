import { randomInt } from 'node:crypto';
import { RESOURCE_ID_ALPHABET } from '@playfield/contracts';

/** What the alphabet can spell that nobody wants in the address of their work. */
const UNWANTED = /ass|c[uv]m|cnt|f[ae]g|f[uv][ck]|fck|jap|kkk|rap|88/;

export function newResourceId(type: 'track' | 'user'): string {
  return `${type}.${group()}-${group()}-${group()}`;
}

function group(): string {
  const pick = (): string => RESOURCE_ID_ALPHABET.charAt(randomInt(RESOURCE_ID_ALPHABET.length));
  const letters = pick() + pick() + pick();
  return UNWANTED.test(letters) ? group() : letters;
}
