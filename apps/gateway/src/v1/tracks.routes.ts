import * as ops from '@playfield/contracts';
import { z } from 'zod';
import { anyone, privilege, user } from '../access/access';
import { TrackFiles } from '../rallysport/track-files';
import { type Route, route } from '../routing/route';

export const trackRoutes: Route[] = [
  route('GET', '/v1/tracks', ops.listTracks, { allow: anyone, name: 'tracks.list' }),
  route('GET', '/v1/tracks/{id}', ops.getTrack, { allow: anyone, name: 'tracks.get' }),
  route('DELETE', '/v1/tracks/{id}', ops.deleteTrack, {
    allow: user,
    name: 'tracks.delete',
    status: 204,
  }),
  {
    method: 'POST',
    path: '/v1/tracks',
    allow: privilege('publish'),
    status: 201,
    docs: {
      name: 'tracks.upload',
      summary: "Add a Rally-Sport track from RallySportED's zip",
      input: z.object({ file: z.file(), privacy: ops.trackPrivacy }),
      output: ops.track,
      errors: ['CONFLICT', 'LIMIT_REACHED', 'PAYLOAD_TOO_LARGE'],
    },
    handle: (exchange) => exchange.get(TrackFiles).receive(exchange, 'file'),
  },
];
