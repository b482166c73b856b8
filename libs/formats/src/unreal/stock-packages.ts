import { GAME } from './games';

// What the games and their official bonus packs install. A `*` stands for any ending.

const UNREAL = `
  Core Engine Editor Fire IpDrv IpServer UBrowser UMenu UWeb UWindow UnrealI UnrealShare UPak
  Activates AmbAncient AmbCity AmbModern AmbOutside DoorsAnc DoorsMod Extro VRikers DMatch NoxxSnd
  AlfaFX Ancient Belt_fx Castle1 ChizraEFX Crypt Crypt2 DecayedS Detail DMeffects FireEng GenEarth
  GenFluid GenFX GenIn GenTerra GenWarp GreatFire GreatFire2 HubEffects ISVFX JWSky LavaFX Liquids
  MenuGr Mine NaliCast NaliFX Palettes PlayrShp Queen Render ShaneChurch ShaneDay ShaneSky Skaarj
  SkyBox SkyCity SpaceFX Starship Terranius XFX Female1Skins Female2Skins Male1Skins Male2Skins
  Male3Skins SkTrooperSkins UWindowFonts Chizra1 Crater DigSh Dusk EndEx EverSmoke Fifth Flyby Found99
  Fourth Gala Guardian Hub2 Hub3 Hub4 Hub5 Isotoxin Journey K_vision Kran2 Kran32 Moroset Nali Neve
  Newmca13 Newmca16 Newmca7 Newmca9 Opal QueenSong Sacred Seti Skytwn Spire Starseek Surface Title
  Twilight Unreal4 UTemple Vortex WarGate WarLord Watcher`;

const UT99 = `${UNREAL}
  BotPack UTMenu UTBrowser UTServerAdmin de EpicCustomModels MultiMesh Relics RelicsBindings
  Addon1 Announcer BossVoice DDay Female1Voice Female2Voice FemaleSounds LadderSounds Male1Voice
  Male2Voice MaleSounds OpeningWave Pan1 Rain TutVoice*
  ArenaTex BluffFX BossSkins City CommandoSkins Coret_FX Credits Crypt_FX CTF DDayFX Egypt EgyptPan
  Eol Faces FCommandoSkins FlareFX FractalFX Indus1 Indus2 Indus3 Indus4 Indus5 Indus6 Indus7
  LadderFonts LadrArrow LadrStatic Lian-X Logo Metalmys NivenFX NoxxPack Of1 Old_FX PhraelFX RainFX
  Scripted SGirlSkins SGTech1 Slums Soldierskins TCowMeshSkins TCrystal TNaliMeshSkins TrenchesFX
  TSkMSkins UT UT_ArtFX UTbase1 UTcrypt UTtech1 UTtech2 UTtech3 XbpFX Xtortion
  Botmca9 Botpck10 Cannon Colossus Course Credits Ending Enigma Firebr Foregone Godown Lock Mech8
  Mission Nether Organic Phantom Razor-ub Run SaveMe Savage Seeker Seeker2 Skyward Strider Suprfist
  UnWorld2 Utmenu23 Uttitle Wheels`;

const UT2004 = `
  Core Engine Editor Fire IpDrv UWeb UnrealEd UnrealGame Gameplay GUI2K4 BonusPack SkaarjPack
  SkaarjPack_rc Onslaught OnslaughtBP OnslaughtFull StreamlineFX UT2k4Assault UT2k4AssaultFull
  UTClassic Vehicles XAdmin XEffects XGame XGame_rc XInterface XPickups XPickups_rc XVoting XWeapons
  XWeapons_rc XWebAdmin 2K4* 2k4Chargers Abaddon* Albatross_* Aliens AlleriaArchitecture
  AlleriaHardware AlleriaTerrain Announcer* AnnouncerFemale2k4 AnubisStatic AnubisTextures
  ArboreaArchitecture ArboreaHardware ArboreaLanscape ArboreaTerrain AS_* ASVehicles_* AssaultSounds
  AW-2004* AW-2k4* AW-Bridge AW-City* AW-Convert* AW-Cubes AW-Junk* AW-Metals* AW-Nature AW-RustMeshes
  AW-Shaders AW-Stone AWCity AWGlobal AWMagic AWStellar* AWTroff Barrens* BenMesh* BenTex* BenTropical*
  Bot Bots CP_* CubeMaps Cubemaps2 DanFX DEBonus* DemoPlayerSkins Desp_SMS* Detail Egypt_* EmitterTextures
  EmitterTextures2 EpicParticles ExitScreen FareWellHardware FireEngine GameSounds GeneralAmbience
  GeneralImpacts HumanFemaleA HumanMaleA Humanoid* IndoorAmbience Industrial_Static InstagibEffects
  InterfaceContent Jugg JWDecemberArchitecture LastManStanding LavaSkyX LevelSpecific* MenuEffects
  MenuSounds MutantSkins NewWeaponPickups NewWeaponSounds NewWeaponStatic NvidiaLogo* ONS* OutdoorAmbience
  ParticleMeshes PC_* Phobos2_cp Pickups PickupSkins PickupSounds Pipe_Static PlayerPictures PlayerSkins
  PlayerSounds Plutonic_BP2_* SC_* SG_Hardware SG_LO_meshes SG_Lost_Outpost SG_Special_Techy Shiptech*
  SkaarjAnims SkyRenders StaticLights TauntPack TeamSymbols* Terrain TowerStatic TowerTerrain UCGeneric
  UT2003Fonts UT2004* VehicleFX VehicleSkins VM* WarEffects* WeaponSkins WeaponSounds WeaponStaticMesh
  Weapons X_AW-* X_CP_* X_SG_* XGameShaders* XGameTextures* XGame_StaticMeshes XceptOne XceptTwo XceptThree`;

const PATTERNS = new Map<string, RegExp>([
  [GAME.unreal, anyOf(UNREAL)],
  [GAME.ut99, anyOf(UT99)],
  [GAME.ut2003, anyOf(UT2004)],
  [GAME.ut2004, anyOf(UT2004)],
]);

/** Matches the packages that a game ships; absent for a game whose packages are not listed. */
export function stockPackages(game: string): RegExp | undefined {
  return PATTERNS.get(game);
}

function anyOf(list: string): RegExp {
  return new RegExp(`^(?:${list.trim().replaceAll('*', '.*').split(/\s+/).join('|')})$`, 'i');
}
