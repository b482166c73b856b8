import { anyOf, gameServer, privilege, scope, trustedServer, user } from '../access/access';

export const worldWriters = anyOf(privilege('publish'), scope('worlds:write'));
export const worldReaders = anyOf(user, scope('worlds:read'), scope('worlds:write'), gameServer);
/** The game service holds a server to the attributes that are marked `SYNC_SERVER`. */
export const worldSyncers = anyOf(worldWriters, trustedServer);
