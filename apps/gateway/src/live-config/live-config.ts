import { Injectable } from '@nestjs/common';
import {
  type Caller,
  type Config,
  configChanged,
  type ConfigView,
  getConfig,
  rereadConfig,
  systemCaller,
} from '@playfield/contracts';
import { Bus, Signals } from '@playfield/messaging';
import { Feed } from '../sockets/feed';
import type { Peer } from '../sockets/peer';

/** Pushes a game's variables to its sockets, whichever replica a change came through. */
@Injectable()
export class LiveConfig {
  private readonly feeds = new Map<string, Feed>();

  constructor(
    private readonly bus: Bus,
    signals: Signals,
  ) {
    signals.listen(configChanged, ({ game_id }) => {
      for (const with_server_only of [false, true])
        this.feeds.get(keyOf({ game_id, with_server_only }))?.refresh();
    });
  }

  async open(game: string, caller: Caller): Promise<(peer: Peer) => void> {
    const first = await this.bus.call(getConfig, { game }, caller);
    const view = { game_id: first.game_id, with_server_only: first.with_server_only };
    const key = keyOf(view);
    const read = async (): Promise<string> =>
      messageOf(await this.bus.call(rereadConfig, view, systemCaller()));

    return (peer) => {
      const feed = this.feeds.get(key) ?? new Feed(read, messageOf(first));
      this.feeds.set(key, feed);
      feed.add(peer);
      peer.onClose(() => {
        feed.peers.delete(peer);
        if (feed.peers.size > 0) return;
        feed.stop();
        this.feeds.delete(key);
      });
    };
  }
}

function keyOf({ game_id, with_server_only }: ConfigView): string {
  return `${game_id}:${with_server_only}`;
}

function messageOf({ etag, values }: Config): string {
  return JSON.stringify({ type: 'config', etag, values });
}
