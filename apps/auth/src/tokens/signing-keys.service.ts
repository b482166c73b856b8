import { createPrivateKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  type AccessClaims,
  type Caller,
  type Output,
  type PlayerClaims,
  type PublicKey,
  type rotateSigningKey,
  systemCaller,
  TOKEN_ISSUER,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows } from '@playfield/database';
import {
  Audit,
  Clock,
  Every,
  LONGEST_TOKEN_SECONDS,
  SecretBox,
  Settings,
} from '@playfield/service';
import jwt from 'jsonwebtoken';
import { DataSource, type EntityManager } from 'typeorm';

/** A key is published this long before it signs, so that every gateway knows it by then. */
const NOTICE_SECONDS = 2;
/** A replica may sign with the old key for a little while, and clocks differ. */
const OVERLAP_SECONDS = 3_600;

interface SigningKeyRow {
  readonly id: string;
  readonly public_key: Pick<PublicKey, 'kty' | 'crv' | 'x' | 'y'>;
  readonly sealed_private_key: string;
  readonly signs_from: Date;
}

/** The ES256 keys of tokens. They live in Postgres, so all replicas sign alike. */
@Injectable()
export class SigningKeysService implements OnModuleInit {
  private current!: { id: string; privateKey: KeyObject };

  constructor(
    private readonly audit: Audit,
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly secrets: SecretBox,
    private readonly settings: Settings,
  ) {}

  async onModuleInit(): Promise<void> {
    await this.db.transaction(async (tx) => {
      await lock(tx, 'signing-keys');
      if (!(await firstRow(tx, 'SELECT id FROM signing_keys'))) await this.generate(tx, 0);
    });
    await this.takeCurrentKey();
  }

  sign(claims: AccessClaims | PlayerClaims, seconds: number): string {
    const iat = Math.floor(this.clock.now().getTime() / 1000);
    return jwt.sign({ ...claims, iat }, this.current.privateKey, {
      algorithm: 'ES256',
      keyid: this.current.id,
      issuer: TOKEN_ISSUER,
      jwtid: randomUUID(),
      expiresIn: seconds,
    });
  }

  async listPublic(): Promise<PublicKey[]> {
    const keys = await rows<SigningKeyRow>(this.db, 'SELECT id, public_key FROM signing_keys');
    return keys.map(({ id, public_key }) => ({ ...public_key, kid: id, alg: 'ES256', use: 'sig' }));
  }

  async rotate(tx: EntityManager, caller: Caller): Promise<Output<typeof rotateSigningKey>> {
    const { id, signs_from } = await this.generate(tx, NOTICE_SECONDS);
    await this.audit.record(tx, caller, {
      action: 'signing_key.rotate',
      target: ['signing_key', id],
    });
    return { kid: id, signs_from: signs_from.toISOString() };
  }

  /** The newest key whose time has come or, if our clock says that none has, the first to come. */
  @Every(2)
  async takeCurrentKey(): Promise<void> {
    const { id, sealed_private_key } = await onlyRow<SigningKeyRow>(
      this.db,
      `SELECT * FROM signing_keys
       ORDER BY CASE WHEN signs_from <= $1 THEN signs_from END DESC NULLS LAST, signs_from LIMIT 1`,
      [this.clock.now()],
    );
    this.current = { id, privateKey: createPrivateKey(this.secrets.open(sealed_private_key)) };
  }

  /** Rotates when the key is old, and drops a replaced key once its last token has expired. */
  @Every(3_600)
  keepKeysFresh(): Promise<void> {
    return this.db.transaction(async (tx) => {
      await lock(tx, 'signing-keys');
      const young = await firstRow(tx, 'SELECT id FROM signing_keys WHERE signs_from > $1', [
        this.clock.after(-this.settings.signingKeyDays * 86_400),
      ]);
      if (!young) await this.rotate(tx, systemCaller());
      await tx.query(
        `DELETE FROM signing_keys
         WHERE signs_from < (SELECT max(signs_from) FROM signing_keys WHERE signs_from < $1)`,
        [this.clock.after(-LONGEST_TOKEN_SECONDS - OVERLAP_SECONDS)],
      );
    });
  }

  private generate(tx: EntityManager, inSeconds: number): Promise<SigningKeyRow> {
    const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    return onlyRow(
      tx,
      `INSERT INTO signing_keys (public_key, sealed_private_key, signs_from)
       VALUES ($1, $2, $3) RETURNING *`,
      [
        publicKey.export({ format: 'jwk' }),
        this.secrets.seal(privateKey.export({ type: 'pkcs8', format: 'pem' }).toString()),
        this.clock.after(inSeconds),
      ],
    );
  }
}
