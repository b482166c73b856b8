import {
  confirmDeactivation,
  confirmEmailChange,
  confirmErasure,
  createChallenge,
  getRegistrationPolicy,
  listPublicKeys,
  login,
  loginAsGuest,
  loginByKey,
  loginByLink,
  logout,
  refresh,
  register,
  requestLoginLink,
  requestPasswordReset,
  resetPassword,
  verifyEmail,
} from '@playfield/contracts';
import { open, user } from '../access/access';
import { type Route, route } from '../routing/route';
import { signInRoute } from './sign-in-route';

const allow = open;
const status = 204;

export const authRoutes: Route[] = [
  signInRoute('/v1/auth/register', register, { allow, status: 201 }),
  route('GET', '/v1/auth/registration-policy', getRegistrationPolicy, { allow }),
  signInRoute('/v1/auth/login', login, { allow }),
  signInRoute('/v1/auth/guest', loginAsGuest, { allow }),
  route('POST', '/v1/auth/login-link', requestLoginLink, { allow, status }),
  signInRoute('/v1/auth/login-link/redeem', loginByLink, { allow }),
  route('POST', '/v1/auth/challenge', createChallenge, { allow }),
  signInRoute('/v1/auth/challenge/redeem', loginByKey, { allow }),
  route('POST', '/v1/auth/refresh', refresh, { allow }),
  route('POST', '/v1/auth/logout', logout, { allow: user, status }),
  route('POST', '/v1/auth/password-reset', requestPasswordReset, { allow, status }),
  route('POST', '/v1/auth/password-reset/redeem', resetPassword, { allow, status }),
  route('POST', '/v1/auth/verify-email', verifyEmail, { allow, status }),
  route('POST', '/v1/auth/confirm-email', confirmEmailChange, { allow, status }),
  route('POST', '/v1/auth/deactivate', confirmDeactivation, { allow, status }),
  route('POST', '/v1/auth/erase', confirmErasure, { allow, status }),
  route('GET', '/.well-known/jwks.json', listPublicKeys, { allow }),
];
