import {
  contentDeleted,
  contentRestricted,
  type DomainEvent,
  gameDeleted,
  moneyGranted,
  ownershipBegan,
  ownershipEnded,
  playerJoined,
  playerLeft,
  revisionAdded,
  scoresRecorded,
  tradeChanged,
  userErased,
  userRegistered,
  windowClosed,
} from '@playfield/contracts';
import { SetupError } from '@playfield/service';

/** The events that a webhook can ask for. Others' programs read their payloads: only add to them. */
const WEBHOOK_EVENTS: readonly DomainEvent[] = [
  userRegistered,
  userErased,
  ownershipBegan,
  ownershipEnded,
  moneyGranted,
  tradeChanged,
  revisionAdded,
  contentRestricted,
  contentDeleted,
  gameDeleted,
  playerJoined,
  playerLeft,
  scoresRecorded,
  windowClosed,
];

/** The events that a name stands for. One that ends in `*` stands for all that begin like it. */
export function eventsNamed(pattern: string): DomainEvent[] {
  const found = WEBHOOK_EVENTS.filter(({ name }) =>
    pattern.endsWith('*') ? name.startsWith(pattern.slice(0, -1)) : name === pattern,
  );
  if (found.length > 0) return found;
  const names = WEBHOOK_EVENTS.map(({ name }) => name).join(', ');
  throw new SetupError(`PLAYFIELD_WEBHOOKS asks for "${pattern}". The events are ${names}.`);
}
