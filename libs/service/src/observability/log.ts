import type { LoggerService } from '@nestjs/common';
import { type Logger, pino } from 'pino';

/** The pino logger. It is a class so that it can be injected; `createLog` gives its value. */
export const Log = class Log {} as object as abstract new () => Log;
export type Log = Logger;

export function createLog(level: string): Log {
  return pino({
    level,
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (label) => ({ level: label }) },
    serializers: { err: describeError },
  });
}

/** Drivers hang a query's parameters on their errors, so only these fields are safe to log. */
function describeError(error: unknown): unknown {
  if (!(error instanceof Error)) return { message: String(error) };
  const { name, message, code, stack } = error as NodeJS.ErrnoException;
  return { type: name, message, code, stack };
}

/** Nest's own messages. Its errors are thrown as well, and are reported where they are caught. */
export function nestLogger(log: Log): LoggerService {
  const debug = (message: unknown): void => log.debug(String(message));
  return { log: debug, error: debug, warn: (message: unknown) => log.warn(String(message)) };
}
