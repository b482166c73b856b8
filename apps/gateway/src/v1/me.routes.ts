import {
  addSignInKey,
  changeEmail,
  changePassword,
  confirmTotp,
  deactivate,
  disableTotp,
  endOtherSignIns,
  endSignIn,
  eraseMe,
  getMe,
  listSignInKeys,
  listSignIns,
  nothing,
  removeSignInKey,
  renewRecoveryCodes,
  requestDeactivation,
  requestErasure,
  requestVerification,
  startTotp,
  timestamp,
  updateProfile,
  upgradeGuest,
  type UserCaller,
  userId,
} from '@playfield/contracts';
import { z } from 'zod';
import { privilege, user } from '../access/access';
import { personalExport } from '../privacy/personal-export';
import { type Route, route } from '../routing/route';
import { signInRoute } from './sign-in-route';

const allow = user;
const status = 204;

export const meRoutes: Route[] = [
  route('GET', '/v1/me', getMe, { allow }),
  route('PATCH', '/v1/me', updateProfile, { allow: privilege('web') }),
  signInRoute('/v1/me/upgrade', upgradeGuest, { allow }),
  signInRoute('/v1/me/password', changePassword, { allow }),
  route('POST', '/v1/me/email', changeEmail, { allow, status }),
  route('POST', '/v1/me/email/verification', requestVerification, { allow, status }),
  route('GET', '/v1/me/sign-ins', listSignIns, { allow }),
  route('DELETE', '/v1/me/sign-ins', endOtherSignIns, { allow, status }),
  route('DELETE', '/v1/me/sign-ins/{id}', endSignIn, { allow, status }),
  route('POST', '/v1/me/totp', startTotp, { allow, status: 201 }),
  route('POST', '/v1/me/totp/confirm', confirmTotp, { allow }),
  route('POST', '/v1/me/totp/disable', disableTotp, { allow, status }),
  route('POST', '/v1/me/recovery-codes', renewRecoveryCodes, { allow }),
  route('GET', '/v1/me/public-keys', listSignInKeys, { allow }),
  route('POST', '/v1/me/public-keys', addSignInKey, { allow, status: 201 }),
  route('DELETE', '/v1/me/public-keys/{id}', removeSignInKey, { allow, status }),
  route('POST', '/v1/me/deactivation', deactivate, { allow, status }),
  route('POST', '/v1/me/deactivation/link', requestDeactivation, { allow, status }),
  route('POST', '/v1/me/erasure', eraseMe, { allow, status }),
  route('POST', '/v1/me/erasure/link', requestErasure, { allow, status }),
  {
    method: 'GET',
    path: '/v1/me/export',
    allow,
    docs: {
      name: 'auth.export',
      summary: 'Download all that every service holds on the caller',
      input: nothing,
      output: z.object({
        user_id: userId,
        exported_at: timestamp,
        services: z
          .record(z.string(), z.record(z.string(), z.array(z.unknown())))
          .describe('The records of each section of each service'),
      }),
      errors: [],
    },
    handle: async ({ reply, bus, caller }) => {
      const document = await personalExport(bus, caller as UserCaller);
      return reply
        .type('application/json; charset=utf-8')
        .header('content-disposition', 'attachment; filename="playfield-export.json"')
        .send(document);
    },
  },
];
