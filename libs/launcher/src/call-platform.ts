import { type Arguments, type Operation, type Output, systemCaller } from '@playfield/contracts';
import { Broker, Bus } from '@playfield/messaging';
import { createLog, SetupError } from '@playfield/service';

/** Calls an operation as the platform itself, past the gateway. */
export async function callPlatform<Op extends Operation>(
  natsUrl: string,
  operation: Op,
  input: Arguments<Op>,
): Promise<Output<Op>> {
  const broker = await Broker.connect(natsUrl, 'launcher', createLog('silent')).catch(
    (error: Error) => {
      throw new SetupError(`NATS cannot be reached (${error.message}). Check PLAYFIELD_NATS_URL.`);
    },
  );
  try {
    return await new Bus(broker).call(operation, input, systemCaller());
  } finally {
    await broker.close();
  }
}
