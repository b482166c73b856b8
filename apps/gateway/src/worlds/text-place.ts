const NEWLINE = 0x0a;

/** Follows a reader through UTF-8 text that comes in parts, and keeps only what lies ahead of it. */
export class TextPlace {
  private readonly ahead: Buffer[] = [];
  private offset = 0;
  private line = 1;
  private column = 1;

  add(part: Buffer): void {
    this.ahead.push(part);
  }

  /** Moves forward to this byte of the whole text. */
  moveTo(offset: number): void {
    for (let part; this.offset < offset && (part = this.ahead.shift());) {
      const passed = part.subarray(0, offset - this.offset);
      if (passed.length < part.length) this.ahead.unshift(part.subarray(passed.length));
      this.pass(passed);
    }
  }

  toString(): string {
    return `line ${this.line}, column ${this.column}`;
  }

  private pass(bytes: Buffer): void {
    let lineStart = 0;
    for (let end; (end = bytes.indexOf(NEWLINE, lineStart)) >= 0; lineStart = end + 1) {
      this.line++;
      this.column = 1;
    }
    this.column += bytes.toString('utf8', lineStart).length;
    this.offset += bytes.length;
  }
}
