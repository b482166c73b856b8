import { type RefObject, useEffect } from 'react';
import { isOriginOf } from './game-origin';

type Report = { event_type?: unknown; score?: unknown } | null;

/** Hears the game in the frame, and no one else, report the score of a run. */
export function useRunEnds(
  frame: RefObject<HTMLIFrameElement | null>,
  slug: string,
  onScore?: (score: number) => void,
): void {
  useEffect(() => {
    async function onMessage({ source, origin, data }: MessageEvent<Report>): Promise<void> {
      if (!source || source !== frame.current?.contentWindow) return;
      if (data?.event_type !== 'game_run_end') return;
      // Some games read their score off the page, and so send text.
      const score =
        typeof data.score === 'string' && data.score.trim() ? Number(data.score) : data.score;
      if (typeof score !== 'number' || !Number.isFinite(score)) return;
      if (await isOriginOf(slug, origin)) onScore?.(score);
    }

    const listener = (event: MessageEvent<null>): void => void onMessage(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, [frame, slug, onScore]);
}
