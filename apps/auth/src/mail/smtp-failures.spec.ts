import { readSmtpFailure } from './smtp-failures';

const read = (response, command = 'RCPT TO') =>
  readSmtpFailure({ code: 'EENVELOPE', command, response, responseCode: parseInt(response) });

it.each([
  '550 5.1.1 <ann@example.com>: Recipient address rejected: User unknown in relay recipient table',
  '550 No such user: relay@example.com',
  '553 5.1.3 Bad address',
])('gives a mail up after "%s", and keeps the address out of the log', (response) => {
  expect(read(response).refused).toBe(true);
  expect(JSON.stringify(read(response))).not.toContain('@');
});

it.each([
  ['451 4.3.0 Try later'],
  ['530 Authentication required'],
  ['554 5.7.1 <ann@example.com>: Relay access denied'],
  ['550 relay not permitted'],
  ['553 5.1.8 Sender address rejected: Domain not found'],
  ['552 Mailbox full'],
  ['550 Sender unknown', 'MAIL FROM'],
])('keeps a mail after "%s", which may be mended', (...reply) => {
  expect(read(...reply).refused).toBe(false);
});
