import { Module } from '@nestjs/common';
import { PassportModule } from '@nestjs/passport';
import { SharedCounters } from '@playfield/service';
import { AccessFeed } from './access/access-feed';
import { AccessTokens } from './access/access-tokens';
import { Authenticator } from './access/authenticator';
import { Gate } from './access/gate';
import { JwtStrategy } from './access/jwt.strategy';
import { KeyUsage } from './access/key-usage';
import { MachineCredentials } from './access/machine-credentials';
import { PublicKeys } from './access/public-keys';
import { SignedRequests } from './access/signed-requests';
import { AbsolutePaths } from './builds/absolute-paths';
import { BuildUploads } from './builds/build-uploads';
import { GameFiles } from './builds/game-files';
import { GameOrigins } from './builds/game-origins';
import { PlayPasses } from './builds/play-passes';
import { TreeFiles } from './file-tree/tree-files';
import { AssetFiles } from './files/asset-files';
import { AssetUploads } from './files/asset-uploads';
import { AssetsClient } from './files/assets-client';
import { Closures } from './files/closures';
import { Signatures } from './files/signatures';
import { RateLimits } from './limits/rate-limits';
import { LiveConfig } from './live-config/live-config';
import { LiveRankings } from './live-rankings/live-rankings';
import { PlayerSockets } from './player-sockets/player-sockets';
import { WaitingRoom } from './portal/waiting-room';
import { LoginCookie } from './rallysport/login-cookie';
import { TrackFiles } from './rallysport/track-files';
import { Router } from './routing/router';
import { Sockets } from './sockets/sockets';
import { LiveWorlds } from './worlds/live-worlds';
import { WorldDocuments } from './worlds/world-documents';
import { WorldRevisions } from './worlds/world-revisions';

@Module({
  imports: [PassportModule],
  providers: [
    AccessFeed,
    AccessTokens,
    AssetFiles,
    AssetsClient,
    AssetUploads,
    Authenticator,
    AbsolutePaths,
    BuildUploads,
    WaitingRoom,
    Closures,
    GameFiles,
    GameOrigins,
    Gate,
    JwtStrategy,
    LiveConfig,
    LiveRankings,
    LiveWorlds,
    KeyUsage,
    LoginCookie,
    MachineCredentials,
    PlayerSockets,
    PlayPasses,
    PublicKeys,
    RateLimits,
    Router,
    SharedCounters,
    Signatures,
    SignedRequests,
    Sockets,
    TrackFiles,
    TreeFiles,
    WorldDocuments,
    WorldRevisions,
  ],
})
export class GatewayModule {}
