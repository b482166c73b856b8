import { type Arguments, type Operation, type Output, systemCaller } from '@playfield/contracts';
import { Broker, Bus } from '@playfield/messaging';
import { createLog, SetupError } from '@playfield/service';

/** Calls an operation as the platform itself, past the gateway. */
export function callPlatform<Op extends Operation>(
  natsUrl: string,
  operation: Op,
  input: Arguments<Op>,
): Promise<Output<Op>> {
  return overNats(natsUrl, (broker) => new Bus(broker).call(operation, input, systemCaller()));
}

/** Holds a connection to NATS for the length of `work`. */
export async function overNats<Result>(
  natsUrl: string,
  work: (broker: Broker) => Promise<Result>,
): Promise<Result> {
  const broker = await Broker.connect(natsUrl, 'launcher', createLog('silent')).catch(
    (error: Error) => {
      throw new SetupError(`NATS cannot be reached (${error.message}). Check PLAYFIELD_NATS_URL.`);
    },
  );
  try {
    return await work(broker);
  } finally {
    await broker.close();
  }
}
