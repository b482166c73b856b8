const CHECK_MS = 8_000;
/** A process with nothing to do spends less than this share of its time on timed work. */
const IDLE_UTILIZATION = 0.05;

/**
 * A start grows V8's young generation by 30 MB, which only a collection shrinks, and an idle
 * process has none. This asks for one, the first time that the process is idle.
 */
export function releaseMemoryOnceIdle(): void {
  let before = performance.eventLoopUtilization();
  const timer = setInterval(() => {
    const { utilization } = performance.eventLoopUtilization(before);
    before = performance.eventLoopUtilization();
    if (utilization > IDLE_UTILIZATION) return;
    clearInterval(timer);
    // Node can be built without its inspector.
    collectGarbage().catch(() => undefined);
  }, CHECK_MS).unref();
}

/** A session within the process opens no port. */
async function collectGarbage(): Promise<void> {
  const { Session } = await import('node:inspector/promises');
  const session = new Session();
  session.connect();
  await session.post('HeapProfiler.collectGarbage');
  setImmediate(() => session.disconnect());
}
