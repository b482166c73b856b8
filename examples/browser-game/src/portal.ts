import type { Schema } from '@playfield/sdk';

type Ticket = Schema<'Ticket'>;
type Answer = { ticket: Ticket } | { error: { code: string; message: string } };

/** Play waits up to 20 s for a server that is being started. */
const PATIENCE_MS = 30_000;

/** Asks the page that frames the game for a ticket to one of the game's servers. */
export function requestTicket(): Promise<Ticket> {
  return new Promise((resolve, reject) => {
    if (window.parent === window) throw new Error('Play from the portal to be ranked.');
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data }: MessageEvent<Answer>) =>
      'ticket' in data ? resolve(data.ticket) : reject(new Error(data.error.message));
    window.parent.postMessage({ event_type: 'ticket_request' }, '*', [port2]);
    setTimeout(() => reject(new Error('The portal did not answer.')), PATIENCE_MS);
  });
}
