import { Module } from '@nestjs/common';
import { PersistenceModule, PersonalData } from '@playfield/service';
import { CharacterRecord } from './characters/character.entity';
import { CharacterViewsService } from './characters/character-views.service';
import { CharactersController } from './characters/characters.controller';
import { CharactersService } from './characters/characters.service';
import { LostContentController } from './characters/lost-content.controller';
import { InboxController } from './inbox/inbox.controller';
import { NewsController } from './inbox/news.controller';
import { PostmanService } from './inbox/postman.service';
import { MemberSearch } from './memberships/member-search.service';
import { MembershipsController } from './memberships/memberships.controller';
import { createCharacters } from './migrations/create-characters';
import { createSocial } from './migrations/create-social';
import { numberMembers } from './migrations/number-members';
import { PresenceController } from './presence/presence.controller';
import { PresenceService } from './presence/presence.service';
import { PlayerData } from './privacy/player-data';
import { ProfileRecord } from './profiles/profile.entity';
import { ProfilesController } from './profiles/profiles.controller';
import { SyncedSettingsController } from './profiles/synced-settings.controller';
import { QueriesController } from './queries/queries.controller';
import { FollowsAndBlocksController } from './relations/follows-and-blocks.controller';
import { FriendsController } from './relations/friends.controller';
import { RelationsService } from './relations/relations.service';
import { SaveAccessService } from './saves/save-access.service';
import { SavesController } from './saves/saves.controller';
import { MembersController } from './teams/members.controller';
import { TeamRecord } from './teams/team.entity';
import { TeamsController } from './teams/teams.controller';
import { TeamsService } from './teams/teams.service';
import { UsersService } from './users/users.service';

@Module({
  imports: [
    PersistenceModule.for({
      entities: [CharacterRecord, ProfileRecord, TeamRecord],
      migrations: [createCharacters, createSocial, numberMembers],
    }),
  ],
  controllers: [
    CharactersController,
    FollowsAndBlocksController,
    FriendsController,
    InboxController,
    LostContentController,
    MembersController,
    MembershipsController,
    NewsController,
    PresenceController,
    ProfilesController,
    QueriesController,
    SavesController,
    SyncedSettingsController,
    TeamsController,
  ],
  providers: [
    CharactersService,
    CharacterViewsService,
    MemberSearch,
    PostmanService,
    PresenceService,
    RelationsService,
    SaveAccessService,
    TeamsService,
    UsersService,
    { provide: PersonalData, useClass: PlayerData },
  ],
})
export class PlayerModule {}
