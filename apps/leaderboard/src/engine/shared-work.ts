/** Lets callers who want the same thing at the same time share one piece of work. */
export class SharedWork<Result> {
  private readonly running = new Map<string, Promise<Result>>();

  current(key: string): Promise<Result> | undefined {
    return this.running.get(key);
  }

  run(key: string, work: () => Promise<Result>): Promise<Result> {
    let result = this.running.get(key);
    if (!result) {
      result = work().finally(() => this.running.delete(key));
      this.running.set(key, result);
    }
    return result;
  }
}
