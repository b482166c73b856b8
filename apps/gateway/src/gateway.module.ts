import { Module } from '@nestjs/common';
import { PassportModule } from '@nestjs/passport';
import { AccessTokens } from './access/access-tokens';
import { Authenticator } from './access/authenticator';
import { JwtStrategy } from './access/jwt.strategy';
import { MachineCredentials } from './access/machine-credentials';
import { PublicKeys } from './access/public-keys';
import { AssetsClient } from './builds/assets-client';
import { BuildUploads } from './builds/build-uploads';
import { GameFiles } from './builds/game-files';
import { GameOrigins } from './builds/game-origins';
import { Router } from './routing/router';

@Module({
  imports: [PassportModule],
  providers: [
    AccessTokens,
    AssetsClient,
    Authenticator,
    BuildUploads,
    GameFiles,
    GameOrigins,
    JwtStrategy,
    MachineCredentials,
    PublicKeys,
    Router,
  ],
})
export class GatewayModule {}
