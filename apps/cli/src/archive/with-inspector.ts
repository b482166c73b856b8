import { Inspector } from '@playfield/formats';

export async function withInspector<Result>(
  use: (inspector: Inspector) => Promise<Result>,
): Promise<Result> {
  const inspector = new Inspector();
  const close = (): void => inspector.close();
  // A child that is busy unpacking would not notice that the command has gone.
  process.once('exit', close);
  try {
    return await use(inspector);
  } finally {
    process.off('exit', close);
    close();
  }
}
