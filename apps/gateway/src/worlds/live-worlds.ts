import { Injectable } from '@nestjs/common';
import {
  audience,
  type Caller,
  followWorld,
  readWorldChanges,
  systemCaller,
  worldAddress,
  worldChanged,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { z } from 'zod';
import type { Peer } from '../sockets/peer';
import { WorldFeed } from './world-feed';

export const worldFollowing = worldAddress.extend({ after: z.int().min(0).optional() });

/** Streams worlds' synced attributes to servers and players, whichever replica a change came through. */
@Injectable()
export class LiveWorlds {
  private readonly feeds = new Map<string, WorldFeed>();

  constructor(
    private readonly bus: Bus,
    signals: Signals,
  ) {
    signals.listen(worldChanged, ({ id }) => {
      for (const name of audience.options) this.feeds.get(`${id}:${name}`)?.refresh();
    });
  }

  /** Without `after`, the socket gets only what changes from now on. */
  async open(
    { id, after }: z.output<typeof worldFollowing>,
    caller: Caller,
  ): Promise<(peer: Peer) => void> {
    const { audience, version } = await this.bus.call(followWorld, { id }, caller);
    const key = `${id}:${audience}`;
    return (peer) => {
      const feed =
        this.feeds.get(key) ??
        new WorldFeed((after) =>
          this.bus.call(readWorldChanges, { id, audience, after }, systemCaller()),
        );
      this.feeds.set(key, feed);
      peer.send(JSON.stringify({ type: 'hello', audience, version }));
      feed.peers.set(peer, Math.min(after ?? version, version));
      feed.refresh();
      peer.onClose(() => {
        feed.peers.delete(peer);
        if (feed.peers.size > 0) return;
        feed.stop();
        this.feeds.delete(key);
      });
    };
  }
}
