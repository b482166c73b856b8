import { open } from 'node:fs/promises';
import { required } from '@playfield/service';
import { eventually, type TestPlatform } from '@playfield/testing';
import pg from 'pg';

/** Timed jobs add statements and calls of their own, but not to each of a few tries. */
const TRIES = 3;

export interface Work {
  readonly statements: number;
  readonly calls: number;
}

/** Counts a request's statements in Postgres's log, and its calls in the services' metrics. */
export class WorkCounter {
  private marks = 0;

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

  async count(request: () => Promise<unknown>): Promise<Work> {
    const callsBefore = await this.calls();
    const marks = [await this.mark()];
    for (let tried = 0; tried < TRIES; tried++) {
      await request();
      marks.push(await this.mark());
    }
    const calls = Math.floor(((await this.calls()) - callsBefore) / TRIES);
    const counts = (await this.logBetween(marks)).map(
      (text) => text.match(/LOG: +(statement|execute)/g)?.length ?? 0,
    );
    // One of them is the mark.
    return { statements: Math.min(...counts) - 1, calls };
  }

  stop(): Promise<void> {
    return this.admin.end();
  }

  private async mark(): Promise<string> {
    const mark = `SELECT 'mark ${++this.marks}'`;
    await this.admin.query(mark);
    return mark;
  }

  private logBetween(marks: string[]): Promise<string[]> {
    const { path } = this.site.platform.supervisor.get('postgres').log;
    return eventually(async () => {
      const log = (await endOf(`${path}.1`)) + (await endOf(path));
      const places = marks.map((mark) => log.indexOf(mark));
      if (places.includes(-1)) throw new Error("Postgres's log lacks a mark.");
      return places.slice(1).map((end, index) => log.slice(places[index], end));
    });
  }

  private async calls(): Promise<number> {
    const { opsUrl } = this.site.platform.supervisor.get('compact');
    const metrics = await (await fetch(`${opsUrl}/metrics`)).text();
    const counts = metrics.matchAll(/^playfield_operation_duration_seconds_count\S* (\d+)/gm);
    return [...counts].reduce((sum, [, count]) => sum + Number(count), 0);
  }
}

async function endOf(path: string): Promise<string> {
  const file = await open(path).catch(() => undefined);
  if (!file) return '';
  const position = Math.max(0, (await file.stat()).size - 2 ** 20);
  const { buffer, bytesRead } = await file.read({ buffer: Buffer.allocUnsafe(2 ** 20), position });
  await file.close();
  return buffer.toString('latin1', 0, bytesRead);
}
