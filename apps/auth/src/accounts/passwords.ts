import { createHmac } from 'node:crypto';
import bcrypt from 'bcrypt';

const ROUNDS = 12;
const BCRYPT_MAX_BYTES = 72;

/** A well-formed hash that no password has. */
const NO_ACCOUNT = `$2b$${ROUNDS}$${'.'.repeat(53)}`;

export function hashPassword(password: string): Promise<string> {
  return bcrypt.hash(bcryptInput(password), ROUNDS);
}

/** Takes as long without a hash as with one, so that timing does not tell which accounts exist. */
export function passwordMatches(password: string, hash: string | undefined): Promise<boolean> {
  return bcrypt.compare(bcryptInput(password), hash ?? NO_ACCOUNT);
}

/** bcrypt ignores what comes after 72 bytes, so a longer password is condensed first. */
function bcryptInput(password: string): string {
  const text = password.normalize('NFC');
  if (Buffer.byteLength(text) < BCRYPT_MAX_BYTES) return text;
  return createHmac('sha256', 'playfield password').update(text).digest('base64');
}
