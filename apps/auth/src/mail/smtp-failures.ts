interface SmtpError {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
}

export interface SmtpFailure extends Omit<SmtpError, 'response'> {
  /** The enhanced status code of RFC 3463, such as 5.1.1. */
  readonly status?: string;
  /** Whether the recipient is refused for good. */
  readonly refused: boolean;
}

/** Sign-in or TLS is missing, or there is no room for now. */
const CURABLE_REPLIES = new Set([503, 530, 534, 535, 538, 552]);
/** The sender's address, the mail system, the protocol, and policy. */
const CURABLE_STATUS = /^5\.(1\.[78]$|[357]\.)/;

/**
 * Many servers keep every refusal until RCPT TO, also those that the operator can mend, such as
 * "relay denied". The server's own words are left out, since they tend to quote the address.
 */
export function readSmtpFailure(error: unknown): SmtpFailure {
  const { code, command, response = '', responseCode = 0 } = error as SmtpError;
  const status = /^\d{3}[ -]([45]\.\d{1,3}\.\d{1,3})/.exec(response)?.[1];
  const curable =
    CURABLE_REPLIES.has(responseCode) ||
    (status ? CURABLE_STATUS.test(status) : /\brelay(ing)?\b(?![@.+-]\w)/i.test(response));
  const refused = command === 'RCPT TO' && responseCode >= 500 && !curable;
  return { code, command, responseCode, status, refused };
}
