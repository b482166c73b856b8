import { z } from 'zod';
import * as kind from './kinds';

const EXAMPLE = '{"shop": {"url": "https://…", "secret": "whsec_…", "events": ["catalog.*"]}}';
const MAX_WEBHOOKS = 20;

const webhook = z.object({
  url: kind
    .url('https', 'http')
    .refine((url) => !/^\w+:\/\/[^/]*@/.test(url), 'must have no user name or password'),
  secret: z
    .string()
    .regex(
      /^whsec_[A-Za-z0-9+/]{32,}={0,2}$/,
      'must be whsec_ and the output of "openssl rand -base64 32"',
    ),
  events: z.array(z.string()).min(1),
});
export type Webhook = z.output<typeof webhook>;

export const webhooksSetting = kind
  .json(z.record(z.string().regex(/^[\w-]{1,100}$/), z.unknown()), EXAMPLE)
  .pipe(z.record(z.string(), webhook))
  .refine((all) => Object.keys(all).length <= MAX_WEBHOOKS, `must name at most ${MAX_WEBHOOKS}`)
  .optional()
  .describe(`Where events are posted, as in \`${EXAMPLE}\`.`);
