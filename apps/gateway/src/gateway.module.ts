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
import { AssetFiles } from './files/asset-files';
import { AssetUploads } from './files/asset-uploads';
import { AssetsClient } from './files/assets-client';
import { Closures } from './files/closures';
import { Signatures } from './files/signatures';
import { LiveRankings } from './live-rankings/live-rankings';
import { RateLimits } from './limits/rate-limits';
import { PlayerSockets } from './player-sockets/player-sockets';
import { WaitingRoom } from './portal/waiting-room';
import { Router } from './routing/router';
import { Sockets } from './sockets/sockets';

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
    LiveRankings,
    KeyUsage,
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
  ],
})
export class GatewayModule {}
