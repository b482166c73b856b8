import type { Payload, Signal } from '@playfield/contracts';
import type { Logger } from 'pino';
import type { Broker } from './broker';

/** Sends passing notices to every replica that listens. */
export class Signals {
  constructor(
    private readonly broker: Broker,
    private readonly log: Logger,
  ) {}

  send<S extends Signal>(signal: S, payload: Payload<S>): void {
    this.broker.nats.publish(subjectOf(signal), JSON.stringify(payload));
  }

  /** Returns a function that stops listening. */
  listen<S extends Signal>(signal: S, listener: (payload: Payload<S>) => void): () => void {
    const subscription = this.broker.nats.subscribe(subjectOf(signal), {
      callback: (error, message) => {
        try {
          if (error) throw error;
          listener(message.json());
        } catch (err) {
          this.log.error({ err, signal: signal.name }, 'A signal was not handled');
        }
      },
    });
    return () => subscription.unsubscribe();
  }

  /** Calls back after a spell in which signals may have been missed: the time to drop caches. */
  onGap(listener: () => void): void {
    this.broker.onReconnect(listener);
  }
}

function subjectOf(signal: Signal): string {
  return `playfield.signal.${signal.name}`;
}
