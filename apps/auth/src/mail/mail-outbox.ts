import { Injectable } from '@nestjs/common';
import { onlyRow, rows } from '@playfield/database';
import { Clock, Every, Log, Metrics, publicUrlOf, SecretBox, Settings } from '@playfield/service';
import { DataSource, type EntityManager } from 'typeorm';
import type { User } from '../accounts/user.entity';
import { type Notice, noticeLetter } from './letters';
import { type Mail, Postbox } from './postbox';
import { readSmtpFailure } from './smtp-failures';

const BATCH_SIZE = 5;
/** How long a replica may take over a mail before another takes it up. */
const LEASE_SECONDS = 120;
const LONGEST_RETRY_SECONDS = 300;
const NOTICE_SECONDS = 3 * 86_400;

interface Queued {
  readonly id: string;
  readonly user_id: string;
  readonly sealed_mail: string;
  readonly attempts: number;
  readonly expires_at: Date;
}

/**
 * Mail goes out if, and only if, its transaction commits. It waits in a table of its own,
 * encrypted, since it holds tokens and addresses that must stay out of JetStream.
 */
@Injectable()
export class MailOutbox {
  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly log: Log,
    private readonly postbox: Postbox,
    private readonly secrets: SecretBox,
    private readonly settings: Settings,
    metrics: Metrics,
  ) {
    metrics.gauge('playfield_outbox_mails', 'Mails not yet sent', 'auth', async () => {
      return (await onlyRow<{ count: number }>(db, 'SELECT count(*) FROM mail_outbox')).count;
    });
  }

  /** It is tried until `expiresAt`, when it would no longer be of use. */
  async add(tx: EntityManager, userId: string, mail: Mail, expiresAt: Date): Promise<void> {
    await tx.query(
      'INSERT INTO mail_outbox (user_id, sealed_mail, due_at, expires_at) VALUES ($1, $2, $3, $4)',
      [userId, this.secrets.seal(JSON.stringify(mail)), this.clock.now(), expiresAt],
    );
  }

  /** Tells a user of a change to their account, if they have an address. */
  async notify(tx: EntityManager, { id, email, username }: User, notice: Notice): Promise<void> {
    if (!email) return;
    const letter = noticeLetter(notice, username, publicUrlOf(this.settings));
    await this.add(tx, id, { ...letter, to: email }, this.clock.after(NOTICE_SECONDS));
  }

  @Every(0.5)
  async sendDue(): Promise<boolean> {
    const due = await rows<Queued>(
      this.db,
      `UPDATE mail_outbox SET due_at = $2, attempts = attempts + 1
       WHERE id IN (SELECT id FROM mail_outbox WHERE due_at <= $1
                    ORDER BY due_at LIMIT $3 FOR UPDATE SKIP LOCKED)
       RETURNING *`,
      [this.clock.now(), this.clock.after(LEASE_SECONDS), BATCH_SIZE],
    );
    await Promise.all(due.map((queued) => this.send(queued)));
    return due.length === BATCH_SIZE;
  }

  private async send(queued: Queued): Promise<void> {
    const { id, attempts } = queued;
    if (await this.isSettled(queued)) {
      await this.db.query('DELETE FROM mail_outbox WHERE id = $1', [id]);
      return;
    }
    const retryAt = this.clock.after(Math.min(2 ** (attempts - 1), LONGEST_RETRY_SECONDS));
    await this.db.query('UPDATE mail_outbox SET due_at = $2 WHERE id = $1', [id, retryAt]);
  }

  /** Tries to deliver, and tells whether there is nothing left to try. */
  private async isSettled({
    id,
    user_id,
    sealed_mail,
    attempts,
    expires_at,
  }: Queued): Promise<boolean> {
    if (expires_at <= this.clock.now()) {
      this.log.error({ mail: id, attempts }, 'A mail expired before it could be sent');
      return true;
    }
    try {
      await this.postbox.deliver(JSON.parse(this.secrets.open(sealed_mail)) as Mail, id, user_id);
      return true;
    } catch (error) {
      const { refused, ...failure } = readSmtpFailure(error);
      this.log.warn(
        { mail: id, attempts, ...failure },
        refused ? "A mail's recipient was refused" : 'A mail was not sent, and will be tried again',
      );
      return refused;
    }
  }
}
