import { Controller } from '@nestjs/common';
import {
  addTrack,
  type Caller,
  deleteTrack,
  enrolTrackUser,
  getTrack,
  type Input,
  listTracks,
  listTrackUsers,
  locateTrackData,
  type Nothing,
  type Output,
  type Page,
  type Track,
  type TrackUser,
  type UserCaller,
} from '@playfield/contracts';
import { Handles } from '@playfield/messaging';
import { DeletionService } from '../contents/deletion.service';
import { DownloadsService } from '../revisions/downloads.service';
import { TrackViewsService } from './track-views.service';
import { TracksService } from './tracks.service';

@Controller()
export class TracksController {
  constructor(
    private readonly deletion: DeletionService,
    private readonly downloads: DownloadsService,
    private readonly tracks: TracksService,
    private readonly views: TrackViewsService,
  ) {}

  @Handles(listTracks)
  list(input: Input<typeof listTracks>, caller: Caller): Promise<Page<Track>> {
    return this.views.list(input, caller);
  }

  @Handles(getTrack)
  get({ id }: Input<typeof getTrack>, caller: Caller): Promise<Track> {
    return this.views.one(id, caller);
  }

  @Handles(addTrack)
  async add(input: Input<typeof addTrack>, caller: UserCaller): Promise<Track> {
    return this.views.one(await this.tracks.add(input, caller), caller);
  }

  @Handles(locateTrackData)
  async locate(
    { id, counts }: Input<typeof locateTrackData>,
    caller: Caller,
  ): Promise<Output<typeof locateTrackData>> {
    const track = await this.views.one(id, caller);
    const zip = { id: track.content_id, number: 1, index: 0, counts };
    const { asset_id, name } = await this.downloads.locate(zip, caller);
    if (counts) await this.tracks.countDownload(id);
    return { track, asset_id, name };
  }

  @Handles(deleteTrack)
  async delete({ id }: Input<typeof deleteTrack>, caller: UserCaller): Promise<Nothing> {
    await this.deletion.deleteWork((await this.views.one(id, caller)).content_id, caller);
    return {};
  }

  @Handles(listTrackUsers)
  listUsers(input: Input<typeof listTrackUsers>, caller: Caller): Promise<Page<TrackUser>> {
    return this.views.users(input, caller);
  }

  @Handles(enrolTrackUser)
  async enrol(_input: Nothing, caller: UserCaller): Promise<Output<typeof enrolTrackUser>> {
    return { id: await this.tracks.enrol(caller) };
  }
}
