import { createReadStream, statSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { required } from '@playfield/service';
import { eventually, type TestPlatform } from '@playfield/testing';
import pg from 'pg';

/** Timed jobs add statements and calls of their own, but not to each of a few tries. */
const TRIES = 3;

export interface Work {
  readonly rows: number;
  readonly statements: number;
  readonly calls: number;
}

/** Counts a request's statements in Postgres's log, and its calls in the services' metrics. */
export class WorkCounter {
  private marks = 0;
  private callsSoFar?: number;

  private constructor(
    private readonly site: TestPlatform,
    private readonly admin: pg.Client,
  ) {}

  static async start(site: TestPlatform): Promise<WorkCounter> {
    const admin = new pg.Client(required(site.settings, 'databaseUrl'));
    await admin.connect();
    await admin.query(`ALTER SYSTEM SET log_statement = 'all'`);
    await admin.query('ALTER SYSTEM SET log_parameter_max_length = 0');
    await admin.query('SELECT pg_reload_conf()');
    return new WorkCounter(site, admin);
  }

  async count(request: () => Promise<number>): Promise<Work> {
    const { path } = this.site.platform.supervisor.get('postgres').log;
    const callsBefore = this.callsSoFar ?? (await this.calls());
    const start = statSync(path).size;
    const marks = [await this.mark()];
    let rows = 0;
    for (let tried = 0; tried < TRIES; tried++) {
      rows = await request();
      marks.push(await this.mark());
    }
    this.callsSoFar = await this.calls();
    const counts = (await eventually(() => logBetween(path, start, marks))).map(
      // One of them is the mark.
      (part) => (part.match(/LOG: +(statement|execute)/g)?.length ?? 0) - 1,
    );
    const calls = Math.floor((this.callsSoFar - callsBefore) / TRIES);
    return { rows, statements: Math.min(...counts), calls };
  }

  stop(): Promise<void> {
    return this.admin.end();
  }

  private async mark(): Promise<string> {
    const mark = `SELECT 'mark ${++this.marks}'`;
    await this.admin.query(mark);
    return mark;
  }

  private async calls(): Promise<number> {
    const { opsUrl } = this.site.platform.supervisor.get('compact');
    const metrics = await (await fetch(`${opsUrl}/metrics`)).text();
    const counts = metrics.matchAll(/^playfield_operation_duration_seconds_count\S* (\d+)/gm);
    return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
  }
}

async function logBetween(path: string, start: number, marks: string[]): Promise<string[]> {
  const read = (file: string, from: number): Promise<string> =>
    text(createReadStream(file, { start: from }));
  const isRotated = statSync(path).size < start;
  const log = isRotated
    ? (await read(`${path}.1`, start)) + (await read(path, 0))
    : await read(path, start);
  const places = marks.map((mark) => log.indexOf(mark));
  if (places.includes(-1)) throw new Error("Postgres's log lacks a mark.");
  return places.slice(1).map((end, index) => log.slice(places[index], end));
}
