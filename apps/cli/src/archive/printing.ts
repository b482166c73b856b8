/** Users' text, without the control characters that a terminal would obey. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, '\uFFFD');
}

/** A line of columns, each padded to its width. */
export function row(...cells: (readonly [string, number] | string)[]): string {
  return printable(
    cells.map((cell) => (typeof cell === 'string' ? cell : cell[0].padEnd(cell[1]))).join('  '),
  );
}

/** Prints one JSON array as its items come, in the order of their indexes, so that few are held. */
export class JsonArray {
  private readonly early = new Map<number, unknown>();
  private next = 0;
  private separator = '[\n';

  /** An item that is `undefined` only gives up its place. */
  add(item: unknown, index: number = this.next): void {
    this.early.set(index, item);
    for (; this.early.has(this.next); this.early.delete(this.next++)) {
      const due = this.early.get(this.next);
      if (due === undefined) continue;
      process.stdout.write(this.separator + JSON.stringify(due));
      this.separator = ',\n';
    }
  }

  end(): void {
    console.log(this.separator === ',\n' ? '\n]' : '[]');
  }
}
