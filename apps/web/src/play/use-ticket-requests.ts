import { PlayfieldError, type Schema } from '@playfield/sdk';
import { type RefObject, useEffect } from 'react';
import { api } from '../api/api';
import { explain } from '../api/failures';
import { readSignIn } from '../api/stored-sign-in';
import { isOriginOf } from './game-origin';

/** The protocol is described in docs/publishing.md. */
type Answer = { ticket: Schema<'Ticket'> } | { error: { code: string; message: string } };

/** Answers the game in the frame, and no one else, when it asks for a ticket to its servers. */
export function useTicketRequests(frame: RefObject<HTMLIFrameElement | null>, slug: string): void {
  useEffect(() => {
    let busy = false;

    async function onMessage(event: MessageEvent<{ event_type?: unknown } | null>): Promise<void> {
      const [port] = event.ports;
      if (!port || !event.source || event.source !== frame.current?.contentWindow) return;
      if (event.data?.event_type !== 'ticket_request') return;
      if (busy) return port.postMessage(refusal('RATE_LIMITED', 'Ask for one ticket at a time.'));
      busy = true;
      const answer = await ticketFor(slug, event.origin);
      busy = false;
      port.postMessage(answer);
    }

    const listener = (event: MessageEvent<null>): void => void onMessage(event);
    addEventListener('message', listener);
    return () => removeEventListener('message', listener);
  }, [frame, slug]);
}

async function ticketFor(slug: string, origin: string): Promise<Answer> {
  try {
    if (!(await isOriginOf(slug, origin)))
      return refusal('FORBIDDEN', "Only the game's own page gets tickets.");
    if (!readSignIn()) return refusal('UNAUTHORIZED', 'Sign in to play online.');
    return { ticket: await api.session.start({ game: slug, ...wishedPlace() }) };
  } catch (error) {
    return refusal(error instanceof PlayfieldError ? error.code : 'UNAVAILABLE', explain(error));
  }
}

/** The server browser and the list of friends say in the address where the player wants to be. */
function wishedPlace(): { server_id?: number; friend_id?: string } {
  const wish = new URLSearchParams(location.search);
  return {
    server_id: Number(wish.get('server')) || undefined,
    friend_id: wish.get('friend') ?? undefined,
  };
}

function refusal(code: string, message: string): Answer {
  return { error: { code, message } };
}
