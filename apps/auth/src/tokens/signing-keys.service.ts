import { createPrivateKey, generateKeyPairSync, type KeyObject, randomUUID } from 'node:crypto';
import { Injectable, type OnModuleInit } from '@nestjs/common';
import {
  type AccessClaims,
  type PlayerClaims,
  type PublicKey,
  TOKEN_ISSUER,
} from '@playfield/contracts';
import { firstRow, lock, onlyRow, rows } from '@playfield/database';
import { Clock, SecretBox } from '@playfield/service';
import jwt from 'jsonwebtoken';
import { DataSource, type EntityManager } from 'typeorm';

interface SigningKeyRow {
  readonly id: string;
  readonly public_key: Pick<PublicKey, 'kty' | 'crv' | 'x' | 'y'>;
  readonly sealed_private_key: string;
}

/** The ES256 keys of access tokens. They live in Postgres, so all replicas sign alike. */
@Injectable()
export class SigningKeysService implements OnModuleInit {
  private current!: { id: string; privateKey: KeyObject };

  constructor(
    private readonly clock: Clock,
    private readonly db: DataSource,
    private readonly secrets: SecretBox,
  ) {}

  async onModuleInit(): Promise<void> {
    const { id, sealed_private_key } = await this.db.transaction(async (tx) => {
      await lock(tx, 'signing-keys');
      const newest = 'SELECT * FROM signing_keys ORDER BY created_at DESC LIMIT 1';
      return (await firstRow<SigningKeyRow>(tx, newest)) ?? this.generate(tx);
    });
    this.current = { id, privateKey: createPrivateKey(this.secrets.open(sealed_private_key)) };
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

  private generate(tx: EntityManager): Promise<SigningKeyRow> {
    const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    return onlyRow(
      tx,
      'INSERT INTO signing_keys (public_key, sealed_private_key) VALUES ($1, $2) RETURNING *',
      [
        publicKey.export({ format: 'jwk' }),
        this.secrets.seal(privateKey.export({ type: 'pkcs8', format: 'pem' }).toString()),
      ],
    );
  }
}
