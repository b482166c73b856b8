import { createHmac } from 'node:crypto';
import { availableParallelism } from 'node:os';
import { Injectable } from '@nestjs/common';
import { HASHING_DEADLINE_MS, type Origin } from '@playfield/contracts';
import { networkOf, Settings } from '@playfield/service';
import bcrypt from 'bcrypt';
import { Attempts } from '../abuse/attempts';
import { FairQueue } from '../abuse/fair-queue';

const BCRYPT_MAX_BYTES = 72;

/** bcrypt shares libuv's threads with files and DNS, so it is never given all of them. */
const SPARE_THREADS = Number(process.env['UV_THREADPOOL_SIZE'] ?? 4) - 1 || 1;

/** Runs bcrypt, a few hashes at a time. No caller holds a database connection while it waits. */
@Injectable()
export class PasswordHasher {
  private readonly queue = new FairQueue({
    lanes: Math.min(availableParallelism(), SPARE_THREADS),
    maxWaitingPerClient: 1_000,
    maxWaitMs: HASHING_DEADLINE_MS - 10_000,
  });

  private readonly cost: number;
  /** A well-formed hash that no password has. */
  private readonly noAccount: string;

  constructor(
    private readonly attempts: Attempts,
    { bcryptCost }: Settings,
  ) {
    this.cost = bcryptCost;
    this.noAccount = bcrypt.genSaltSync(bcryptCost) + '.'.repeat(31);
  }

  hash(password: string, { ip }: Origin): Promise<string> {
    return this.queue.run(networkOf(ip), () => bcrypt.hash(bcryptInput(password), this.cost));
  }

  /**
   * Takes as long, and counts alike, without a hash as with one, so that nothing tells which
   * accounts exist. The count goes by the hash too: a new password ends a lock-out.
   */
  matches(password: string, hash: string | null, login: string, { ip }: Origin): Promise<boolean> {
    const network = networkOf(ip);
    const charges = {
      passwordsForLoginFromAddress: `${network} ${hash} ${login}`,
      passwordsForLogin: `${hash} ${login}`,
      passwordsFromAddress: network,
    };
    // Counted in its turn, so that right passwords which wait in line are not taken for guesses.
    return this.queue.run(network, () =>
      this.attempts.guess(charges, () =>
        bcrypt.compare(bcryptInput(password), hash ?? this.noAccount),
      ),
    );
  }
}

/** bcrypt ignores what comes after 72 bytes, so a longer password is condensed first. */
function bcryptInput(password: string): string {
  const text = password.normalize('NFC');
  if (Buffer.byteLength(text) < BCRYPT_MAX_BYTES) return text;
  return createHmac('sha256', 'playfield password').update(text).digest('base64');
}
