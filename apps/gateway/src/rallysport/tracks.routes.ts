import {
  deleteTrack,
  DomainError,
  gather,
  getTrack,
  listTracks,
  type Track,
  trackAddress,
  validate,
} from '@playfield/contracts';
import { routeSvg } from '@playfield/formats';
import type { FastifyReply } from 'fastify';
import { type Access, privilege, user } from '../access/access';
import { pageRoute, wantsJson } from '../pages/pages';
import type { Exchange, Method, Route } from '../routing/route';
import { loginAt, ROOT, tracksAt } from './addresses';
import { LoginCookie } from './login-cookie';
import { MAX_LISTED, nonEmpty, type Query, queryOf, show, submit } from './requests';
import { inspect, TrackFiles } from './track-files';
import { addTrackForm, deleteTrackForm, FRAME, TRACK_FIELD, tracksView, trackView } from './views';

const TRACKS_PER_PAGE = 40;
/** Private, so that no shared cache serves a track that was taken down, or hides a download. */
const THIRTY_DAYS = 'private, max-age=2592000';

export const trackRoutes: Route[] = [
  pageRoute('GET', `${ROOT}/tracks`, FRAME, async (exchange) =>
    read(await exchange.get(LoginCookie).recognise(exchange)),
  ),
  writeRoute('POST', `${ROOT}/tracks`, privilege('publish'), add),
  writeRoute('DELETE', `${ROOT}/tracks`, user, async (exchange) => {
    await exchange.bus.call(deleteTrack, { id: idIn(queryOf(exchange)) }, exchange.caller);
    return exchange.reply.code(204).send();
  }),
  writeRoute('POST', `${ROOT}/tracks/delete`, user, deleteByForm),
];

function writeRoute(
  method: Method,
  path: string,
  allow: Access,
  handle: (exchange: Exchange) => Promise<unknown>,
): Route {
  return {
    ...pageRoute(method, path, FRAME, handle),
    allow,
    presentCredentials: (request, get) => get(LoginCookie).present(request),
  };
}

async function read(exchange: Exchange): Promise<unknown> {
  const { bus, caller, reply } = exchange;
  const query = queryOf(exchange);
  const one = (): Promise<Track> => bus.call(getTrack, { id: idIn(query) }, caller);
  const filter = { creator_id: query.by, mine: query.mine };

  if (query.json || query.zip) return sendData(exchange, query);
  if (query.svg) {
    const track = await one();
    return cached(reply, track).type('image/svg+xml').send(routeSvg(track.width, track.route));
  }
  if (query.metadata) {
    if (query.id !== undefined) return [metadataOf(await one())];
    const all = await gather(async (cursor) => {
      const page = await bus.call(listTracks, { ...filter, cursor, limit: 100 }, caller);
      return { ...page, items: page.items.map(metadataOf) };
    }, MAX_LISTED);
    return nonEmpty(all.items, 'tracks');
  }

  if ((query.form ?? query.mine) && caller.kind !== 'user') return reply.redirect(loginAt(), 303);
  if (query.form === 'add') return show(exchange, addTrackForm(query.error));
  if (query.id !== undefined) {
    const track = await one();
    if (!query.form) return show(exchange, trackView(track));
    if (!track.mine) throw new DomainError('FORBIDDEN', 'Only its uploader may delete a track.');
    return show(exchange, deleteTrackForm(track, query.error));
  }
  const mine = query.mine || query.form === 'delete';
  const page = await bus.call(
    listTracks,
    { ...filter, mine, cursor: query.cursor, limit: TRACKS_PER_PAGE },
    caller,
  );
  const title = query.form
    ? 'Choose a track to delete'
    : mine
      ? 'Your tracks'
      : query.by
        ? `Tracks by ${query.by}`
        : 'Tracks';
  return show(exchange, tracksView(title, page, { by: query.by, mine: mine ? '1' : undefined }));
}

async function sendData(exchange: Exchange, query: Query): Promise<unknown> {
  const { track, name, zip } = await exchange.get(TrackFiles).fetch(exchange, idIn(query));
  const reply = cached(exchange.reply, track);
  if (query.zip)
    return reply
      .type('application/zip')
      .header('content-disposition', `attachment; filename="${name}"`)
      .send(zip);
  const { container, manifesto } = await inspect(zip);
  const { id, width, height, creator_id: creatorID } = track;
  const meta = { internalName: track.name, displayName: track.name, width, height, id, creatorID };
  return [{ container: container.toString('base64'), manifesto: manifesto.text, meta }];
}

async function add(exchange: Exchange): Promise<unknown> {
  const receive = (): Promise<Track> => exchange.get(TrackFiles).receive(exchange, TRACK_FIELD);
  if (wantsJson(exchange.request)) {
    const metadata = metadataOf(await receive());
    return exchange.reply.code(201).send([metadata]);
  }
  return submit(
    exchange,
    (error) => tracksAt({ form: 'add', error }),
    async () => tracksAt({ id: (await receive()).id }),
  );
}

/** A form cannot send DELETE. */
async function deleteByForm(exchange: Exchange): Promise<unknown> {
  const id = idIn(queryOf(exchange));
  return submit(
    exchange,
    (error) => tracksAt({ form: 'delete', id, error }),
    async () => {
      await exchange.bus.call(deleteTrack, { id }, exchange.caller);
      return tracksAt({ mine: '1' });
    },
  );
}

function idIn({ id }: Query): string {
  return validate(trackAddress, { id }).id;
}

function metadataOf({ name, id, creator_id, width, height, legacy }: Track): object {
  return {
    name,
    id,
    creatorID: creator_id,
    width,
    height,
    ...(legacy.length > 0 && { legacy: true }),
  };
}

function cached(reply: FastifyReply, { visibility }: Track): FastifyReply {
  return visibility === 'public' ? reply.header('cache-control', THIRTY_DAYS) : reply;
}
