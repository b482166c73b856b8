/** The time. It is injected, so that a test can move it. */
export class Clock {
  now(): Date {
    return new Date();
  }

  /** The time in so many seconds, or so many seconds ago if they are negative. */
  after(seconds: number): Date {
    return new Date(this.now().getTime() + seconds * 1000);
  }
}
