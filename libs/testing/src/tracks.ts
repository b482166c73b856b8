import { randomBytes } from 'node:crypto';
import { zipOf } from './zips';

export interface TrackPlan {
  readonly name?: string;
  readonly side?: number;
  readonly points?: number;
  readonly manifesto?: string | Buffer;
  /** In place of those that would be made up. */
  readonly sections?: Readonly<Record<string, Buffer>>;
}

export function newTrackName(): string {
  const letters = [...randomBytes(7)].map((byte) => String.fromCharCode(97 + (byte % 26)));
  return `T${letters.join('')}`;
}

/** The files of a made-up Rally-Sport track, by their paths. No two have the same container. */
export function trackFiles(plan: TrackPlan = {}): Record<string, string | Buffer> {
  const { name = newTrackName(), side = 64, points = 40, manifesto = '0 1 1 5\r\n99\r\n' } = plan;
  const route = Buffer.alloc(8 * (points + 1), 0xff);
  for (let point = 0; point < points; point++) {
    const angle = (2 * Math.PI * point) / points;
    for (const [axis, turn] of [Math.cos(angle), Math.sin(angle)].entries())
      route.writeUInt16LE(Math.round(side * (64 + 48 * turn)), 8 * point + 2 * axis);
  }
  const sections = {
    MAASTO: Buffer.alloc(2 * side * side),
    VARIMAA: Buffer.alloc(side * side, randomBytes(16)),
    PALAT: Buffer.alloc(65_024),
    ANIMS: Buffer.alloc(65_536),
    TEXT: Buffer.alloc(32_768),
    KIERROS: route,
    ...plan.sections,
  };
  const parts = Object.values(sections).flatMap((data) => [
    Buffer.from(Uint32Array.of(data.length).buffer),
    data,
  ]);
  const dos = name.toUpperCase();
  return {
    [`${dos}/${dos}.DTA`]: Buffer.concat(parts),
    [`${dos}/${dos}.$FT`]: manifesto,
    [`${dos}/HITABLE.TXT`]: 'best times',
  };
}

export function trackZip(plan?: TrackPlan): Promise<Buffer> {
  return zipOf(trackFiles(plan));
}
