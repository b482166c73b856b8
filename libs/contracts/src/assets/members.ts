import { z } from 'zod';

export const MEMBER_LIMITS = {
  members: 50_000,
  unpackedBytes: 2 * 2 ** 30,
  readsAtOnce: 8,
} as const;

export const memberList = z
  .object({ items: z.array(z.object({ name: z.string(), size: z.int() })), next_cursor: z.null() })
  .meta({ id: 'MemberList' });
export type MemberList = z.output<typeof memberList>;
