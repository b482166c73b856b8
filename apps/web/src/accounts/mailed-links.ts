import { api } from '../api/api';

export interface MailedLink {
  readonly title: string;
  readonly lead: string;
  readonly action: string;
  readonly done?: string;
  readonly danger?: boolean;
  readonly asksPassword?: boolean;
  /** Left out for the link that signs in. */
  readonly redeem?: (given: { token: string; password: string }) => Promise<unknown>;
}

/** By the last step of the address in the mail. */
export const MAILED_LINKS: ReadonlyMap<string, MailedLink> = new Map(
  Object.entries<MailedLink>({
    'verify-email': {
      title: 'Verify your address',
      lead: 'One press, and we know that this address is yours.',
      action: 'Verify',
      done: 'Your address is verified.',
      redeem: ({ token }) => api.auth.verifyEmail({ token }),
    },
    'confirm-email': {
      title: 'Confirm your new address',
      lead: 'From now on, your mail will come here.',
      action: 'Confirm',
      done: 'Your account has its new address.',
      redeem: ({ token }) => api.auth.confirmEmailChange({ token }),
    },
    'reset-password': {
      title: 'Choose a new password',
      lead: 'This signs you out everywhere.',
      action: 'Save password',
      done: 'Your password is changed.',
      asksPassword: true,
      redeem: (given) => api.auth.resetPassword(given),
    },
    'sign-in': { title: 'Welcome back', lead: 'This link signs you in once.', action: 'Continue' },
    deactivate: {
      title: 'Deactivate your account',
      lead: 'Its data is kept, and you can come back by signing in.',
      action: 'Deactivate',
      done: 'Your account is deactivated.',
      danger: true,
      redeem: ({ token }) => api.auth.confirmDeactivation({ token }),
    },
    erase: {
      title: 'Erase your account',
      lead: 'Your account and its data go for good. This cannot be undone.',
      action: 'Erase for good',
      done: 'Your account is erased.',
      danger: true,
      redeem: ({ token }) => api.auth.confirmErasure({ token }),
    },
  }),
);
