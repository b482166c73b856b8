import { extensionOf, type Findings, type GameRules, type Upload } from '../inspection/game-rules';
import { routePixels } from './route-picture';
import { readTrack, type TrackParts } from './track';

export const RALLY_SPORT = 'Rally-Sport';

export const rallySport = {
  recognises: ({ files }: Upload): boolean => files.some(({ path }) => extensionOf(path) === '$ft'),

  inspect({ files }: Upload): Findings & { readonly track: TrackParts } {
    const track = readTrack(files);
    const { name, side, route, legacy } = track;
    return {
      type: 'MAP',
      fields: { game: RALLY_SPORT, name, gametype: 'Race', width: side, height: side, legacy },
      screenshots:
        route.length > 0 ? [{ source: 'route', load: () => routePixels(side, route) }] : [],
      problems: [],
      track,
    };
  },
} satisfies GameRules;
