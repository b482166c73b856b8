import {
  createTeam,
  deleteTeam,
  invalid,
  inviteToTeam,
  removeFromTeam,
  updateTeam,
  type UserCaller,
} from '@playfield/contracts';
import type { Exchange } from '../../routing/route';
import type { HubRecord } from '../reading/records';
import { bodyOf } from './bodies';
import { idsIn, ifChanged, reference, references, userChanges, userIdsOf } from './references';

const creation = createTeam.input
  .pick({ name: true, tag: true, description: true })
  .extend({ homeMap: reference.nullish(), members: references.optional() });
const changes = creation.extend({ founder: reference }).partial();

/** Nobody is made a member against their will: those who are named are invited. */
export async function createHubTeam(exchange: Exchange): Promise<number> {
  const { bus } = exchange;
  const caller = exchange.caller as UserCaller;
  const { homeMap, members = [], ...fields } = bodyOf(exchange, creation);
  const invited = (await userIdsOf(exchange, members)).filter((id) => id !== caller.userId);
  const { id } = await bus.call(createTeam, { ...fields, home_map_id: homeMap }, caller);
  try {
    for (const user_id of invited) await bus.call(inviteToTeam, { id, user_id }, caller);
    return id;
  } catch (error) {
    await bus.call(deleteTeam, { id }, caller).catch(() => undefined);
    throw error;
  }
}

export async function updateHubTeam(exchange: Exchange, current: HubRecord): Promise<void> {
  const { bus, caller } = exchange;
  const { id } = current;
  const { homeMap, members, founder, ...fields } = bodyOf(exchange, changes);
  const heir = ifChanged(current, 'founder', founder);
  const founders = [...idsIn(current, 'founder'), ...(heir ? [heir] : [])];
  if (members && founders.some((one) => !members.includes(one)))
    throw invalid('members must keep the founder.');
  if (heir && !idsIn(current, 'members').includes(heir))
    throw invalid('The new founder must be a member.');
  const [founder_id] = await userIdsOf(exchange, heir ? [heir] : []);
  const { added, removed } = await userChanges(exchange, idsIn(current, 'members'), members);

  const home_map_id = ifChanged(current, 'homeMap', homeMap);
  await bus.call(updateTeam, { ...fields, id, home_map_id }, caller);
  for (const user_id of added) await bus.call(inviteToTeam, { id, user_id }, caller);
  for (const user_id of removed) await bus.call(removeFromTeam, { id, user_id }, caller);
  // Last, since all the rest takes the founder.
  if (founder_id) await bus.call(updateTeam, { id, founder_id }, caller);
}
