import { MAX_MESSAGE_BYTES } from './wire';

export type SendBatch = (subject: string, message: Buffer, firstId: number, lastId: number) => void;

interface Batch {
  readonly firstId: number;
  lastId: number;
  json: string;
  bytes: number;
}

/**
 * Gathers the frames of one event-loop turn into one message for each subject. A message costs
 * far more than the frames in it, and waiting for the end of the turn adds no delay of note.
 */
export class Coalescer {
  private readonly batches = new Map<string, Batch>();
  private scheduled = false;

  constructor(private readonly send: SendBatch) {}

  /** Returns false, and takes nothing, if the frame is too large for any message. */
  add(subject: string, id: number, frame: string): boolean {
    const bytes = Buffer.byteLength(frame) + 1;
    if (bytes >= MAX_MESSAGE_BYTES) return false;

    const batch = this.batches.get(subject);
    if (batch && batch.bytes + bytes < MAX_MESSAGE_BYTES) {
      batch.json += `,${frame}`;
      batch.bytes += bytes;
      batch.lastId = id;
      return true;
    }

    this.batches.set(subject, { firstId: id, lastId: id, json: frame, bytes });
    if (batch) this.sendBatch(batch, subject);
    if (!this.scheduled) {
      this.scheduled = true;
      setImmediate(() => this.flush());
    }
    return true;
  }

  flush(): void {
    this.scheduled = false;
    for (const [subject, batch] of this.batches) this.sendBatch(batch, subject);
    this.batches.clear();
  }

  private sendBatch(batch: Batch, subject: string): void {
    this.send(subject, Buffer.from(`[${batch.json}]`), batch.firstId, batch.lastId);
  }
}
