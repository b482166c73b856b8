import { createPublicKey, type KeyObject, verify } from 'node:crypto';
import { type DomainError, fieldError } from '@playfield/contracts';

const MIN_RSA_BITS = 2_048;

/** Gives the key as PEM, in the one spelling that it is stored in. */
export function readPublicKey(text: string): string {
  if (text.includes('PRIVATE KEY')) {
    throw refusal('That is a private key. Keep it secret, and send its public key.');
  }
  const key = parse(text);
  const { namedCurve, modulusLength = 0 } = key.asymmetricKeyDetails ?? {};
  const type = key.asymmetricKeyType;
  const strongRsa = type === 'rsa' && modulusLength >= MIN_RSA_BITS;
  if (type !== 'ed25519' && namedCurve !== 'prime256v1' && !strongRsa) {
    throw refusal(`public_key must be Ed25519, P-256, or RSA of at least ${MIN_RSA_BITS} bits.`);
  }
  return key.export({ type: 'spki', format: 'pem' }).toString();
}

/** OpenSSL writes an ECDSA signature as DER and WebCrypto as two plain numbers: both count. */
export function isSignedBy(pem: string, text: string, signature: Buffer): boolean {
  const key = createPublicKey(pem);
  const digest = key.asymmetricKeyType === 'ed25519' ? null : 'sha256';
  return (['der', 'ieee-p1363'] as const).some((dsaEncoding) => {
    try {
      return verify(digest, Buffer.from(text), { key, dsaEncoding }, signature);
    } catch {
      return false;
    }
  });
}

function parse(text: string): KeyObject {
  const der = Buffer.from(text.replace(/-----[A-Z ]+-----/g, ''), 'base64');
  try {
    const type = text.includes('RSA PUBLIC KEY') ? 'pkcs1' : 'spki';
    return createPublicKey({ key: der, format: 'der', type });
  } catch {
    throw refusal('public_key must be in PEM, as "openssl pkey -pubout" writes it.');
  }
}

function refusal(message: string): DomainError {
  return fieldError('INVALID_INPUT', 'public_key', message);
}
