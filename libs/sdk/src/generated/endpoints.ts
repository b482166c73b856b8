// Generated from openapi.json by "npm run generate". Do not edit.

import type { Endpoint, OperationName } from '../types';

export const ENDPOINTS: Readonly<Record<OperationName, Endpoint>> = {
  'auth.register': {"method":"POST","path":"/v1/auth/register","body":"json"},
  'auth.login': {"method":"POST","path":"/v1/auth/login","body":"json"},
  'auth.refresh': {"method":"POST","path":"/v1/auth/refresh","body":"json"},
  'auth.listPublicKeys': {"method":"GET","path":"/.well-known/jwks.json"},
  'auth.me': {"method":"GET","path":"/v1/me"},
  'auth.findUsers': {"method":"GET","path":"/v1/users/names","query":["ids"]},
  'auth.createApiKey': {"method":"POST","path":"/v1/games/{game}/api-keys","body":"json"},
  'auth.createPlayerToken': {"method":"POST","path":"/v1/games/{game}/player-tokens","body":"json"},
  'catalog.createGame': {"method":"POST","path":"/v1/games","body":"json"},
  'catalog.listGames': {"method":"GET","path":"/v1/games","query":["limit","cursor","author_id"]},
  'catalog.getGame': {"method":"GET","path":"/v1/games/{game}"},
  'catalog.addVersion': {"method":"POST","path":"/v1/games/{game}/versions","body":"form"},
  'server.register': {"method":"POST","path":"/v1/servers","body":"json"},
  'server.remove': {"method":"DELETE","path":"/v1/servers/{id}"},
  'server.heartbeat': {"method":"POST","path":"/v1/servers/self/heartbeat","body":"json"},
  'session.start': {"method":"POST","path":"/v1/sessions","body":"json"},
  'session.validate': {"method":"POST","path":"/v1/sessions/validate","body":"json"},
  'session.end': {"method":"DELETE","path":"/v1/sessions/{id}"},
  'leaderboard.submitScore': {"method":"POST","path":"/v1/leaderboards/{game}/{board}/scores","body":"json"},
  'leaderboard.getRanking': {"method":"GET","path":"/v1/leaderboards/{game}/{board}","query":["limit","offset"]},
  'engagement.listEvents': {"method":"GET","path":"/v1/games/{game}/events","query":["limit","cursor"]},
  'parkedEvents.list': {"method":"GET","path":"/v1/services/{service}/parked-events","query":["limit","cursor"]},
  'parkedEvents.replay': {"method":"POST","path":"/v1/services/{service}/parked-events/{id}/replay"},
  'health.alive': {"method":"GET","path":"/healthz"},
  'health.ready': {"method":"GET","path":"/readyz","query":["all"]},
};
