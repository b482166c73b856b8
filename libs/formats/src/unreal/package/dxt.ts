/** Decodes the colours of DXT blocks. Alpha, the first half of a 16-byte block, is left out. */
export function decodeDxt(data: Buffer, width: number, height: number, blockBytes: 8 | 16): Buffer {
  const rgb = Buffer.alloc(width * height * 3);
  const colours = new Uint8Array(12);
  let at = blockBytes - 8;
  for (let top = 0; top < height; top += 4) {
    for (let left = 0; left < width; left += 4, at += blockBytes) {
      fillColours(colours, data.readUInt16LE(at), data.readUInt16LE(at + 2), blockBytes === 16);
      const selectors = data.readUInt32LE(at + 4);
      for (let pixel = 0; pixel < 16; pixel++) {
        const x = left + (pixel & 3);
        const y = top + (pixel >> 2);
        if (x >= width || y >= height) continue;
        const colour = 3 * ((selectors >>> (2 * pixel)) & 3);
        for (let channel = 0; channel < 3; channel++)
          rgb[3 * (y * width + x) + channel] = colours[colour + channel] ?? 0;
      }
    }
  }
  return rgb;
}

function fillColours(colours: Uint8Array, a: number, b: number, alwaysFour: boolean): void {
  const four = alwaysFour || a > b;
  for (let channel = 0; channel < 3; channel++) {
    const first = channelOf(a, channel);
    const second = channelOf(b, channel);
    colours[channel] = first;
    colours[3 + channel] = second;
    colours[6 + channel] = four ? (2 * first + second) / 3 : (first + second) / 2;
    colours[9 + channel] = four ? (first + 2 * second) / 3 : 0;
  }
}

/** Five bits of red, six of green and five of blue, each widened to eight. */
function channelOf(colour: number, channel: number): number {
  if (channel === 1) return ((colour >> 3) & 0xfc) | ((colour >> 9) & 3);
  const bits = channel === 0 ? colour >> 11 : colour & 31;
  return (bits << 3) | (bits >> 2);
}
