import type { LinkType } from '../tokens/user-token.entity';

const MINUTE = 60;
const HOUR = 3_600;

export interface Letter {
  readonly subject: string;
  readonly text: string;
}

interface Link {
  readonly subject: string;
  /** Completes "To …, open this link". */
  readonly purpose: string;
  /** The web app's page. */
  readonly page: string;
  readonly seconds: number;
}

export const LINKS: Readonly<Record<LinkType, Link>> = {
  activation: {
    subject: 'Verify your e-mail address',
    purpose: 'verify this address',
    page: '/account/verify-email',
    seconds: 72 * HOUR,
  },
  generic: {
    subject: 'Confirm your new e-mail address',
    purpose: 'move your account to this address',
    page: '/account/confirm-email',
    seconds: 24 * HOUR,
  },
  password: {
    subject: 'Reset your password',
    purpose: 'choose a new password',
    page: '/account/reset-password',
    seconds: HOUR,
  },
  login: {
    subject: 'Your sign-in link',
    purpose: 'sign in',
    page: '/account/sign-in',
    seconds: 15 * MINUTE,
  },
  deactivation: {
    subject: 'Deactivate your account',
    purpose: 'deactivate your account',
    page: '/account/deactivate',
    seconds: HOUR,
  },
  gdpr: {
    subject: 'Erase your account',
    purpose: 'erase your account and its data for good',
    page: '/account/erase',
    seconds: HOUR,
  },
};

const NOTICES = {
  passwordChanged: 'Your password was changed',
  emailChanged: 'Your e-mail address was changed',
  secondFactorRemoved: 'Your second factor was turned off',
  keyAdded: 'A sign-in key was added to your account',
} as const;
export type Notice = keyof typeof NOTICES;

/** The token is in the link's fragment, which browsers send to no server and so to no log. */
export function linkLetter(type: LinkType, username: string, site: string, token: string): Letter {
  const { subject, purpose, page, seconds } = LINKS[type];
  const life = seconds > HOUR ? `${seconds / HOUR} hours` : `${seconds / MINUTE} minutes`;
  return {
    subject,
    text: `Hello ${username},

To ${purpose}, open this link:

${site}${page}#token=${token}

Or give this token to the app that asks for it:

${token}

It works once, within ${life}. If you did not ask for it, ignore this mail.
`,
  };
}

export function noticeLetter(notice: Notice, username: string, site: string): Letter {
  return {
    subject: NOTICES[notice],
    text: `Hello ${username},

${NOTICES[notice]} at ${site}.

If that was not you, reset your password, or tell the site's administrators.
`,
  };
}
