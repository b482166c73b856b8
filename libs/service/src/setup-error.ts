/** A problem that the operator can fix. Its message says how, and is shown without a stack. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** The status that a process exits with after a `SetupError`: EX_CONFIG of sysexits.h. */
export const SETUP_ERROR_EXIT_CODE = 78;

/** Words a failure to listen. `change` says how to choose another port, given a suggestion. */
export function listenError(
  error: unknown,
  host: string,
  port: number,
  change: (port: number) => string,
): unknown {
  switch ((error as NodeJS.ErrnoException).code) {
    case 'EADDRINUSE':
      return new SetupError(
        `Port ${port} is in use. Stop what is using it, or ${change(port < 65_535 ? port + 1 : 8080)}.`,
      );
    case 'EACCES':
      return new SetupError(`Port ${port} needs more privileges than you have; ${change(8080)}.`);
    case 'EADDRNOTAVAIL':
    case 'ENOTFOUND':
    case 'EAI_AGAIN':
      return new SetupError(
        `${host} is not an address of this machine. Use 127.0.0.1, or 0.0.0.0 for all of them.`,
      );
    default:
      return error;
  }
}
