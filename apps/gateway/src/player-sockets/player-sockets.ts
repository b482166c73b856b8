import { randomUUID } from 'node:crypto';
import { Injectable, type OnModuleDestroy, type OnModuleInit } from '@nestjs/common';
import {
  CONNECTION_REPORT_SECONDS,
  DomainError,
  getInboxState,
  inboxGrew,
  listFriendsPresent,
  MAX_CONNECTIONS_PER_REPORT,
  presenceChanged,
  reportConnections,
  systemCaller,
  type UserCaller,
} from '@playfield/contracts';
import { Bus, Loop, Signals } from '@playfield/messaging';
import { Log } from '@playfield/service';
import type { Peer } from '../sockets/peer';
import { InboxStream } from './inbox-stream';

const MAX_SOCKETS_PER_USER = 50;

/** Each signed-in user's socket: their inbox as it grows, and their friends' comings and goings. */
@Injectable()
export class PlayerSockets implements OnModuleInit, OnModuleDestroy {
  private readonly gatewayId = randomUUID();
  private readonly streams = new Map<string, Set<InboxStream>>();
  /** Those who came or went since the last report. One loop reports, so reports stay in order. */
  private readonly changed = new Set<string>();
  private reportAllAt = 0;
  private readonly loop = new Loop(
    1_000,
    () => this.report(),
    (err) => this.log.debug({ err }, 'Connections were not reported'),
  );

  constructor(
    private readonly bus: Bus,
    private readonly log: Log,
    signals: Signals,
  ) {
    signals.listen(inboxGrew, ({ user_id, last_id }) => this.catchUp(user_id, last_id));
    signals.listen(presenceChanged, ({ presence, audience }) => {
      const json = JSON.stringify({ type: 'presence', presence });
      for (const userId of audience)
        for (const { peer } of this.streams.get(userId) ?? []) peer.send(json);
    });
    signals.onGap(() => (this.reportAllAt = 0));
  }

  onModuleInit(): void {
    this.loop.start();
  }

  async onModuleDestroy(): Promise<void> {
    await this.loop.stop();
    await this.send([...this.streams.keys(), ...this.changed], false).catch(() => undefined);
  }

  /** Without `after`, the socket gets only what arrives from now on. */
  async open(after: number | undefined, caller: UserCaller): Promise<(peer: Peer) => void> {
    const { userId } = caller;
    if ((this.streams.get(userId)?.size ?? 0) >= MAX_SOCKETS_PER_USER) {
      throw new DomainError(
        'RATE_LIMITED',
        `You can have at most ${MAX_SOCKETS_PER_USER} sockets open. Close one.`,
      );
    }
    const inbox = await this.bus.call(getInboxState, {}, caller);
    return (peer) => {
      const stream = new InboxStream(
        peer,
        this.bus,
        caller,
        Math.min(after ?? inbox.last_id, inbox.last_id),
      );
      const own = this.streams.get(userId) ?? new Set();
      this.streams.set(userId, own.add(stream));
      peer.onClose(() => {
        own.delete(stream);
        if (own.size === 0) this.streams.delete(userId);
        this.noteChange(userId);
      });
      peer.send(JSON.stringify({ type: 'hello', ...inbox }));
      stream.catchUpTo(inbox.last_id);
      this.noteChange(userId);
      this.sendFriendsPresent(peer, caller).catch((error: unknown) => peer.complain(error));
    };
  }

  /** Only once the user counts as connected, or a change just before that would reach nobody. */
  private async sendFriendsPresent(peer: Peer, caller: UserCaller): Promise<void> {
    await this.send([caller.userId], true);
    if (!this.streams.has(caller.userId)) return this.noteChange(caller.userId);
    const { items } = await this.bus.call(listFriendsPresent, {}, caller);
    peer.send(JSON.stringify({ type: 'friends', presences: items }));
  }

  private noteChange(userId: string): void {
    this.changed.add(userId);
    this.loop.wake();
  }

  private catchUp(userId: string, lastId: number): void {
    for (const stream of this.streams.get(userId) ?? []) stream.catchUpTo(lastId);
  }

  private async report(): Promise<void> {
    const changed = [...this.changed];
    this.changed.clear();
    const all = Date.now() >= this.reportAllAt;
    const isHere = (userId: string): boolean => this.streams.has(userId);
    await this.send(
      changed.filter((userId) => !isHere(userId)),
      false,
    );
    await this.send(all ? [...this.streams.keys()] : changed.filter(isHere), true);
    if (all) this.reportAllAt = Date.now() + CONNECTION_REPORT_SECONDS * 1000;
  }

  /** The answer says how far each inbox goes, which makes up for any signal that was missed. */
  private async send(userIds: string[], connected: boolean): Promise<void> {
    while (userIds.length > 0) {
      const report = {
        gateway_id: this.gatewayId,
        user_ids: userIds.splice(0, MAX_CONNECTIONS_PER_REPORT),
        connected,
      };
      const { inboxes } = await this.bus.call(reportConnections, report, systemCaller());
      for (const { user_id, last_id } of inboxes) this.catchUp(user_id, last_id);
    }
  }
}
