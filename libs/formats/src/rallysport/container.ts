import { broken } from './refusal';

export const MAX_CONTAINER_BYTES = 307_200;

const SECTIONS = ['MAASTO', 'VARIMAA', 'PALAT', 'ANIMS', 'TEXT', 'KIERROS'] as const;
type Section = (typeof SECTIONS)[number];

const SIDES = [64, 128];
const HEIGHT_MARKS = [0, 1, 15, 255];
const POINT_BYTES = 8;
const ROUTE_END = Buffer.alloc(POINT_BYTES, 0xff);

export interface Container {
  /** In tiles. Every track is square. */
  readonly side: number;
  /** The computer driver's points as `[x, y]`, at 16 to a tile. */
  readonly route: number[][];
}

export function readContainer(bytes: Buffer): Container {
  const sections = splitSections(bytes);
  const side = sideOf(sections.MAASTO);
  const checkLength = (name: Section, least: number, most: number = least): void => {
    const { length } = sections[name];
    if (length >= least && length <= most) return;
    const valid = least === most ? least : `${least} to ${most}`;
    throw broken(name, `The container's ${name} has ${length} bytes, and must have ${valid}.`);
  };
  checkLength('VARIMAA', side * side);
  checkLength('PALAT', 65_024, 65_536);
  checkLength('ANIMS', 65_024, 65_536);
  checkLength('TEXT', 32_768, 33_792);
  if (!sections.KIERROS.equals(ROUTE_END)) checkLength('KIERROS', 160, 4_096);
  return { side, route: routeOf(sections.KIERROS) };
}

function splitSections(bytes: Buffer): Record<Section, Buffer> {
  let offset = 0;
  const sections = SECTIONS.map((name) => {
    const start = offset + 4;
    offset = start > bytes.length ? start : start + bytes.readUInt32LE(offset);
    if (offset > bytes.length)
      throw broken('container-sections', `The container ends inside its ${name} section.`);
    return [name, bytes.subarray(start, offset)];
  });
  if (offset < bytes.length) {
    const message = `The container has ${bytes.length - offset} bytes after KIERROS, which must be its last section.`;
    throw broken('container-sections', message);
  }
  return Object.fromEntries(sections) as Record<Section, Buffer>;
}

function sideOf(heights: Buffer): number {
  const side = Math.sqrt(heights.length / 2);
  if (!SIDES.includes(side)) {
    const message = `A track is 64 or 128 tiles square, so MAASTO must have 8192 or 32768 bytes, not ${heights.length}.`;
    throw broken('MAASTO', message);
  }
  const odd = heights.findIndex((byte, at) => at % 2 === 1 && !HEIGHT_MARKS.includes(byte));
  if (odd < 0) return side;
  const message = `In MAASTO, the second byte of tile ${odd >> 1} is ${heights[odd]}, and must be 0, 1, 15 or 255.`;
  throw broken('MAASTO', message);
}

function routeOf(records: Buffer): number[][] {
  if (!records.subarray(-POINT_BYTES).equals(ROUTE_END))
    throw broken('KIERROS', "The container's KIERROS must end in eight FF bytes.");
  return Array.from({ length: Math.floor(records.length / POINT_BYTES) - 1 }, (_, point) =>
    [0, 2].map((field) => records.readUInt16LE(point * POINT_BYTES + field) >> 3),
  );
}
