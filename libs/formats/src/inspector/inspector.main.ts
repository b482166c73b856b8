import { DomainError } from '@playfield/contracts';
import type { Answer, Request } from './inspector';
import { inspectTask, unpackTask } from './tasks';

// The program of the child process in which users' archives are opened, one at a time.

process.on('message', (request: Request) => void answer(request).then(send));
process.on('disconnect', () => process.exit());
// A terminal sends Ctrl-C to the whole group, and it is for the parent to decide what ends.
process.on('SIGINT', () => undefined);

async function answer({ kind, task }: Request): Promise<Answer> {
  try {
    if (kind === 'unpack') return { result: await unpackTask(task) };
    return { result: await inspectTask(task, () => send({ unpacked: true })) };
  } catch (error) {
    if (error instanceof DomainError) return { code: error.code, message: error.message };
    const { code, syscall, message } = error as NodeJS.ErrnoException;
    return syscall
      ? { code: 'UNAVAILABLE', message: `The disk failed while it was unpacked (${code}).` }
      : { code: 'INTERNAL_ERROR', message: `It could not be inspected: ${message}` };
  }
}

function send(message: Answer): void {
  process.send?.(message);
}
