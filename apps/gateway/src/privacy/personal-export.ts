import { Readable } from 'node:stream';
import {
  beginExport,
  dutyOf,
  exportPersonalData,
  type Output,
  type ServiceName,
  SERVICES,
  type UserCaller,
} from '@playfield/contracts';
import type { Bus } from '@playfield/messaging';

type ExportPage = Output<typeof exportPersonalData>;
type ReadPage = (
  service: ServiceName,
  position?: NonNullable<ExportPage['next']>,
) => Promise<ExportPage>;

/**
 * Streams all that every service holds on the caller, as one JSON document. Each service is asked
 * before the first byte, so one that is down gives an error. A later failure breaks the download
 * off: it never ends well with a part missing.
 */
export async function personalExport(bus: Bus, caller: UserCaller): Promise<Readable> {
  await bus.call(beginExport, {}, caller);
  const read: ReadPage = (service, position) =>
    bus.call(dutyOf(service, exportPersonalData), { user_id: caller.userId, position }, caller);
  const starts = await Promise.all(
    SERVICES.map(async (service) => ({ service, first: await read(service) })),
  );

  async function* document(): AsyncGenerator<string> {
    yield `{"user_id":"${caller.userId}","exported_at":"${new Date().toISOString()}","services":{`;
    for (const [index, { service, first }] of starts.entries()) {
      yield `${index > 0 ? ',' : ''}\n"${service}":{`;
      yield* sections(service, first, read);
      yield '}';
    }
    yield '\n}}\n';
  }
  return Readable.from(document(), { objectMode: false });
}

async function* sections(
  service: ServiceName,
  first: ExportPage,
  read: ReadPage,
): AsyncGenerator<string> {
  let section: string | null = null;
  let separator = '';
  for (
    let page: ExportPage | null = first;
    page;
    page = page.next && (await read(service, page.next))
  ) {
    if (page.section !== null && page.section !== section) {
      yield `${section === null ? '' : '],'}\n  ${JSON.stringify(page.section)}:[`;
      section = page.section;
      separator = '';
    }
    if (page.records.length === 0) continue;
    yield separator + page.records.map((record) => `\n    ${JSON.stringify(record)}`).join();
    separator = ',';
  }
  if (section !== null) yield ']';
}
