import { createHmac } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Clock, deriveKey, required, sameSecret, Settings } from '@playfield/service';

export interface Signed {
  /** Safe in a path and in a query. */
  readonly token: string;
  readonly expires_at: string;
}

/** Signs short-lived tokens for what a browser fetches without a header: images, downloads, frames. */
@Injectable()
export class Signatures {
  private readonly key: Buffer;

  constructor(
    private readonly clock: Clock,
    settings: Settings,
  ) {
    this.key = deriveKey(required(settings, 'internalToken'), 'signed-links');
  }

  /** The token is good for `subject` alone. It carries `claim`, which its holder can read. */
  sign(subject: string, claim: string, seconds: number): Signed {
    const expiry = this.clock.after(seconds);
    const body = `${expiry.getTime().toString(36)}.${Buffer.from(claim).toString('base64url')}`;
    return { token: `${body}.${this.mac(subject, body)}`, expires_at: expiry.toISOString() };
  }

  /** Gives the claim of a token that is good now. */
  verify(subject: string, token: string): string | undefined {
    const [expiry = '', claim = '', mac = ''] = token.split('.');
    const isGood =
      sameSecret(mac, this.mac(subject, `${expiry}.${claim}`)) &&
      parseInt(expiry, 36) > this.clock.now().getTime();
    return isGood ? Buffer.from(claim, 'base64url').toString() : undefined;
  }

  private mac(subject: string, body: string): string {
    return createHmac('sha256', this.key).update(`${body} ${subject}`).digest('base64url');
  }
}
