import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Injectable } from '@nestjs/common';
import {
  addTrack,
  type Asset,
  locateTrackData,
  systemCaller,
  type Track,
  TRACK_LIMITS,
} from '@playfield/contracts';
import { packTrack, rallySport, type TrackParts, unpackTrack } from '@playfield/formats';
import { AssetUploads } from '../files/asset-uploads';
import { AssetsClient } from '../files/assets-client';
import { FileForm } from '../files/file-form';
import type { Exchange } from '../routing/route';

interface StoredTrack {
  readonly track: Track;
  readonly name: string;
  readonly zip: Buffer;
}

/** Takes tracks in and gives them out. What is stored is the zip that is downloaded. */
@Injectable()
export class TrackFiles {
  constructor(
    private readonly assets: AssetsClient,
    private readonly uploads: AssetUploads,
  ) {}

  receive({ request, bus, caller }: Exchange, field: string): Promise<Track> {
    return FileForm.read(request, TRACK_LIMITS.zipBytes, async (form) => {
      const bytes = await buffer((await form.file(field)).body);
      await form.finish(field);
      const track = await inspect(bytes);
      const { name, side, legacy, route, sha256 } = track;
      const zip = {
        name: `${name.toUpperCase()}.ZIP`,
        body: Readable.from([await packTrack(track)]),
      };
      const { id } = await this.assets.upload<Asset>('/files', zip, caller);
      const privacy = (form.fields.get('privacy') || undefined) as 'public' | undefined;
      return this.uploads.unlessRefused(id, caller, () =>
        bus.call(
          addTrack,
          { asset_id: id, name, width: side, legacy, route, sha256, privacy },
          caller,
        ),
      );
    });
  }

  /** This is a request for data, so it counts as a download. */
  async fetch({ request, bus, caller }: Exchange, id: string): Promise<StoredTrack> {
    const counts = request.method === 'GET';
    const { asset_id, ...found } = await bus.call(locateTrackData, { id, counts }, caller);
    const wanted = { method: 'GET', path: `/files/${asset_id}`, query: { part: 'file' } };
    return { ...found, zip: await buffer(await this.assets.send(wanted, systemCaller(caller))) };
  }
}

export async function inspect(zip: Buffer): Promise<TrackParts> {
  return rallySport.inspect(await unpackTrack(zip)).track;
}
