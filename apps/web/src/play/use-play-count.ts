import { type RefObject, useEffect } from 'react';
import { api } from '../api/api';
import { readSignIn } from '../api/stored-sign-in';

const PATIENCE_MS = 10_000;

/**
 * Counts a play in the game's figures, once it has lasted a while or a run has ended. A game that
 * asks for a ticket before that is left out, since joining its server counts.
 */
export function usePlayCount(frame: RefObject<HTMLIFrameElement | null>, game: string): void {
  useEffect(() => {
    function stop(): void {
      clearTimeout(timer);
      removeEventListener('message', onMessage);
    }

    function count(): void {
      stop();
      // A lost count is nothing to trouble the player with.
      if (readSignIn()) api.engagement.countPlay({ game }).catch(() => undefined);
    }

    function onMessage({ source, data }: MessageEvent<{ event_type?: unknown } | null>): void {
      if (source !== frame.current?.contentWindow) return;
      if (data?.event_type === 'ticket_request') stop();
      if (data?.event_type === 'game_run_end') count();
    }

    const timer = setTimeout(count, PATIENCE_MS);
    addEventListener('message', onMessage);
    return stop;
  }, [frame, game]);
}
