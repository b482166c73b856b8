import { DomainError, ERROR_STATUS, type ErrorCode, hasCode } from '@playfield/contracts';
import { MissingCredentials } from '../access/access';
import type { ErrorAnswer } from '../routing/api';

export type Violations = Record<string, { message: string }>;

/** A failure whose answer the portal's API prescribes. */
export class PortalError extends DomainError {
  constructor(
    code: ErrorCode,
    readonly body: Readonly<Record<string, unknown>>,
  ) {
    super(code, String(body['message']));
  }
}

export function notFound(): PortalError {
  return new PortalError('NOT_FOUND', { status: 'not-found', message: 'Not found' });
}

export function invalidBody(violations: Violations): PortalError {
  const message = 'Request body is not valid.';
  return new PortalError('INVALID_INPUT', { status: 'invalid', message, violations });
}

/** For `.catch`: answers in the portal's words where an operation fails with this code. */
export function instead(
  code: ErrorCode,
  answerCode: ErrorCode,
  body: PortalError['body'],
): (error: unknown) => never {
  return (error) => {
    throw hasCode(error, code) ? new PortalError(answerCode, body) : error;
  };
}

export const ifNameTaken = instead('CONFLICT', 'INVALID_INPUT', {
  status: 'invalid',
  message: 'Username already exists',
});

export function portalError(error: DomainError): ErrorAnswer {
  return { status: ERROR_STATUS[error.code], body: bodyOf(error) };
}

function bodyOf(error: DomainError): unknown {
  if (error instanceof PortalError) return error.body;
  const { code, message, details } = error;
  switch (code) {
    case 'UNAUTHORIZED':
      return {
        status: 'unauthenticated',
        message: error instanceof MissingCredentials ? 'Missing token' : 'Invalid token',
      };
    case 'BANNED':
      return { status: 'blocked', message: 'User blocked', reason: details?.['reason'] };
    case 'NOT_FOUND':
      return notFound().body;
    case 'INVALID_INPUT':
      return details?.['issues']
        ? invalidBody(violationsIn(error)).body
        : { status: 'invalid', message };
    default:
      if (ERROR_STATUS[code] !== 403) return { status: 'error', message };
      return {
        status: 'forbidden',
        message: /manage_users|the ban privilege/.test(message)
          ? 'You are not the administrator'
          : message,
      };
  }
}

/** What the platform refuses beyond the portal's own rules, such as a space in a username. */
function violationsIn({ details }: DomainError): Violations {
  const issues = details?.['issues'] as { field: string; message: string }[];
  return Object.fromEntries(
    issues.map(({ field, message }) => [
      field === 'name' ? 'title' : field,
      { message: message.replace(`${field} `, '').replace(/\.$/, '') },
    ]),
  );
}
