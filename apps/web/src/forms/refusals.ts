import { PlayfieldError } from '@playfield/sdk';

/** A refusal that the browser can make alone, shown at its field as the server's are. */
export function refuseField(field: string, message: string): PlayfieldError {
  const details = { issues: [{ field, message }] };
  return new PlayfieldError(400, { error: message, code: 'INVALID_INPUT', details });
}

export function parseJson<Value>(field: string, text: string): Value {
  try {
    return JSON.parse(text) as Value;
  } catch (error) {
    throw refuseField(field, `This is not JSON: ${(error as Error).message}`);
  }
}

/** An empty number input holds an empty string. */
export function numberOrNull(value: number | string): number | null {
  return value === '' ? null : Number(value);
}
