import { generateKeyPairSync, sign, webcrypto } from 'node:crypto';
import {
  mailedToken,
  newUser,
  outcomes,
  refusal,
  sharedSite,
  TEST_PASSWORD as password,
  type TestUser,
  visitor,
} from '@playfield/testing';
import { URI } from 'otpauth';

const site = sharedSite();
const { auth } = visitor(site);

describe('an authenticator app', () => {
  let user: TestUser, app, firstCode, recovery: string[];
  const login = (code?) => auth.login({ login: user.username, password, code });

  beforeAll(async () => {
    user = await newUser(site);
    app = URI.parse((await user.api.auth.startTotp({ password })).uri);
  });

  it('counts only once its first code has been confirmed', async () => {
    await login();
    expect((await refusal(user.api.auth.confirmTotp({ code: 'abcdef' }))).status).toBe(400);
    firstCode = app.generate();
    recovery = (await user.api.auth.confirmTotp({ code: firstCode })).recovery_codes;

    expect(recovery).toHaveLength(10);
    expect(await refusal(login())).toMatchObject({ status: 401, code: 'SECOND_FACTOR_REQUIRED' });
  });

  it('gives codes that work once, also in a race', async () => {
    expect((await refusal(login(firstCode))).message).toMatch(/has been used/);
    const next = app.generate({ timestamp: Date.now() + 30_000 }).replace(/^.../, '$& ');
    expect((await outcomes([login(next), login(next), login(next)])).sort()).toEqual([
      'OK',
      'SECOND_FACTOR_REQUIRED',
      'SECOND_FACTOR_REQUIRED',
    ]);
  });

  it('can be stood in for by each recovery code once, however it is typed', async () => {
    await login(recovery[0].toUpperCase().replaceAll('-', ' '));
    expect((await refusal(login(recovery[0]))).status).toBe(401);
  });

  it('is asked for by a sign-in link too, which is not used up by the asking', async () => {
    await auth.requestLoginLink({ email: user.email });
    const token = await mailedToken(site, user.email, 'sign-in');
    expect((await refusal(auth.loginByLink({ token }))).code).toBe('SECOND_FACTOR_REQUIRED');
    await auth.loginByLink({ token, code: recovery[1] });
  });

  it('takes a code to renew its recovery codes, and to turn off', async () => {
    const renewed = await user.api.auth.renewRecoveryCodes({ password, code: recovery[2] });
    const withOld = user.api.auth.disableTotp({ password, code: recovery[3] });
    expect(await refusal(withOld)).toMatchObject({
      status: 403,
      fields: { code: expect.stringMatching(/wrong/) },
    });

    await user.api.auth.disableTotp({ password, code: renewed.recovery_codes[0] });
    expect((await login()).user.second_factor).toBe(false);
  });
});

describe('a public key', () => {
  let user: TestUser;
  const ed25519 = generateKeyPairSync('ed25519');
  const pem = ({ publicKey }) => publicKey.export({ type: 'spki', format: 'pem' });
  const add = (public_key) => user.api.auth.addSignInKey({ name: 'key', public_key, password });

  async function answer(signer, login = user.username) {
    const { nonce } = await auth.createChallenge({ login });
    return { nonce, signature: Buffer.from(await signer(Buffer.from(nonce))).toString('base64') };
  }
  const byEd25519 = (nonce) => sign(null, nonce, ed25519.privateKey);

  beforeAll(async () => {
    user = await newUser(site);
    await add(pem(ed25519));
  });

  it('signs in with a signed nonce, once', async () => {
    const signed = await answer(byEd25519);
    const race = await outcomes([1, 2, 3].map(() => auth.loginByKey(signed)));
    expect(race.sort()).toEqual(['OK', 'UNAUTHORIZED', 'UNAUTHORIZED']);
  });

  it('may be RSA, or P-256 as OpenSSL or a browser signs with it', async () => {
    const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
    const p256 = generateKeyPairSync('ec', { namedCurve: 'P-256' });
    const ecdsa = { name: 'ECDSA', namedCurve: 'P-256', hash: 'SHA-256' };
    const browser = await webcrypto.subtle.generateKey(ecdsa, false, ['sign']);
    const spki = await webcrypto.subtle.exportKey('spki', browser.publicKey);
    await Promise.all(
      [pem(rsa).replaceAll('\n', '\r\n'), pem(p256), Buffer.from(spki).toString('base64')].map(add),
    );

    const signers = [
      (nonce) => sign('sha256', nonce, rsa.privateKey),
      (nonce) => sign('sha256', nonce, p256.privateKey),
      (nonce) => webcrypto.subtle.sign(ecdsa, browser.privateKey, nonce),
    ];
    for (const signer of signers)
      expect((await auth.loginByKey(await answer(signer))).user.id).toBe(user.id);
  });

  it('is refused if it is weak, private or no key', async () => {
    const weak = pem(generateKeyPairSync('rsa', { modulusLength: 1024 }));
    const secret = ed25519.privateKey.export({ type: 'pkcs8', format: 'pem' });
    expect((await refusal(add(weak))).message).toMatch(/at least 2048/);
    expect((await refusal(add(secret))).message).toMatch(/private key/);
    expect((await refusal(add('hello'))).message).toMatch(/PEM/);
  });

  it('fails alike with a wrong key and with an account that does not exist', async () => {
    const other = generateKeyPairSync('ed25519');
    const wrong = await refusal(
      auth.loginByKey(await answer((nonce) => sign(null, nonce, other.privateKey))),
    );
    const nobody = await refusal(auth.loginByKey(await answer(byEd25519, 'no such user')));
    expect([wrong.status, wrong.message]).toEqual([401, nobody.message]);
  });

  it('stops working when it is removed, and a password reset removes them all', async () => {
    const [first] = (await user.api.auth.listSignInKeys()).items;
    await user.api.auth.removeSignInKey({ id: first.id });
    expect((await refusal(auth.loginByKey(await answer(byEd25519)))).status).toBe(401);

    await add(pem(ed25519));
    await auth.requestPasswordReset({ email: user.email });
    await auth.resetPassword({
      token: await mailedToken(site, user.email, 'reset-password'),
      password,
    });
    expect((await refusal(auth.loginByKey(await answer(byEd25519)))).status).toBe(401);
  });
});
