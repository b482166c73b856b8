import { damaged } from '../inspection/damage';
import { baseName, type Screenshot, type UploadFile } from '../inspection/game-rules';
import type { Contents } from './contents';
import { PICTURES } from './extensions';
import { levelInfoOf } from './maps';
import { Properties } from './package/properties';
import { readTexture } from './package/texture';
import { ENGINE_3 } from './package/unreal-package';

const MAX_HOPS = 3;
const MAX_FRAMES = 8;

/** An export, by its place in a package that may have been closed since. */
interface Place {
  readonly file: UploadFile;
  readonly index: number;
}

/** The texture that a map names, each frame of a slide show, or else one that looks the part. */
export function mapScreenshots(contents: Contents, file: UploadFile): Screenshot[] {
  const map = contents.open(file);
  if (!map || map.version >= ENGINE_3) return [];
  const named = contents.attempt(() =>
    texturesAt(contents, follow(contents, file, levelInfoOf(map)?.reference('Screenshot') ?? 0)),
  );
  const index = map.exports.findIndex(
    ({ className, name }) => className === 'texture' && /^screen|shot|preview/i.test(name),
  );
  const places = named?.length ? named : index < 0 ? [] : [{ file, index }];
  return toScreenshots(contents, places.slice(0, MAX_FRAMES));
}

/** `paths` are such as `Package.Group.Texture`. */
export function portraits(contents: Contents, paths: readonly string[]): Screenshot[] {
  const places = paths.flatMap((path) => {
    const steps = path.split('.');
    return texturesAt(contents, find(contents, steps[0] ?? '', steps.at(-1)), MAX_HOPS);
  });
  return toScreenshots(contents, places);
}

export function bundledPictures(contents: Contents): Screenshot[] {
  const distinct = new Map(contents.files(...PICTURES).map((file) => [file.sha1, file]));
  return [...distinct.values()].map((file) => ({
    source: baseName(file.path),
    load: () => file.read(),
  }));
}

function texturesAt(contents: Contents, place: Place | undefined, hops: number = 0): Place[] {
  const owner = place && contents.open(place.file);
  const object = place && owner?.exports[place.index];
  if (!place || !owner || !object || owner.version >= ENGINE_3) return [];
  if (object.className === 'texture') return [place];
  if (hops >= MAX_HOPS) return [];
  const material = new Properties(owner, owner.body(object));
  const through = (holder: Properties, name: string): Place[] =>
    texturesAt(contents, follow(contents, place.file, holder.reference(name)), hops + 1);
  const frames = material
    .structs('SequenceItems')
    .slice(0, 2 * MAX_FRAMES)
    .flatMap((frame) => through(frame, 'Material'));
  return frames.length > 0
    ? frames
    : ['FallbackMaterial', 'Diffuse', 'Material'].flatMap((name) => through(material, name));
}

function follow(contents: Contents, file: UploadFile, reference: number): Place | undefined {
  if (reference > 0) return { file, index: reference - 1 };
  const foreign = contents.open(file)?.foreign(reference);
  return foreign && find(contents, foreign.packageName, foreign.name);
}

function find(contents: Contents, packageName: string, object: string = ''): Place | undefined {
  const file = contents.packageNamed(packageName);
  const index = (file && contents.open(file))?.exports.findIndex(
    ({ name, className }) =>
      name.toLowerCase() === object.toLowerCase() && !['palette', 'package'].includes(className),
  );
  return file && index !== undefined && index >= 0 ? { file, index } : undefined;
}

function toScreenshots(contents: Contents, places: Place[]): Screenshot[] {
  const distinct = new Map(places.map((place) => [`${place.file.sha1} ${place.index}`, place]));
  return [...distinct.values()].map(({ file, index }) => ({
    source: baseName(file.path),
    load: () => {
      const owner = contents.open(file);
      const texture = owner?.exports[index];
      if (!owner || !texture) throw damaged(`${baseName(file.path)} cannot be read.`);
      return readTexture(owner, texture);
    },
  }));
}
