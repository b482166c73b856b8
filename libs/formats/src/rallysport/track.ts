import { createHash } from 'node:crypto';
import { baseName, extensionOf, stemOf, type UploadFile } from '../inspection/game-rules';
import { type Container, MAX_CONTAINER_BYTES, readContainer } from './container';
import { CURRENT_LOADER, type Manifesto, MAX_MANIFESTO_BYTES, readManifesto } from './manifesto';
import { broken } from './refusal';

export const BEST_TIMES_FILE = 'HITABLE.TXT';
const MAX_README_BYTES = 65_536;
/** What file managers add to a zip by themselves. */
const LITTER = /(^|\/)(__MACOSX\/|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

export interface TrackParts extends Container {
  /** As in `Demoa`. */
  readonly name: string;
  readonly container: Buffer;
  readonly sha256: string;
  readonly manifesto: Manifesto;
  readonly readme?: Buffer;
  /** The ways in which it is older than today's rules. */
  readonly legacy: string[];
}

export function readTrack(all: readonly UploadFile[]): TrackParts {
  const files = all.filter(({ path }) => !LITTER.test(path));
  const dta = files.find(({ path }) => extensionOf(path) === 'dta');
  if (!dta) throw broken('layout', "The zip must hold a track's container, NAME/NAME.DTA.");
  const folder = dta.path.slice(0, -baseName(dta.path).length);
  const name = nameOf(folder, dta);
  const beside = (wanted: string): UploadFile => {
    const file = files.find(({ path }) => path.toUpperCase() === (folder + wanted).toUpperCase());
    if (file) return file;
    throw broken('layout', `The track's folder must hold ${wanted}.`);
  };
  const [ft, times] = [beside(`${name}.$FT`), beside(BEST_TIMES_FILE)];
  const readme = readmeAmong(files.filter((file) => ![dta, ft, times].includes(file)));

  const container = readWithin(dta, MAX_CONTAINER_BYTES);
  const { side, route } = readContainer(container);
  const manifesto = readManifesto(readWithin(ft, MAX_MANIFESTO_BYTES));
  return {
    name: name.slice(0, 1) + name.slice(1).toLowerCase(),
    side,
    route,
    container,
    sha256: createHash('sha256').update(container).digest('hex'),
    manifesto,
    readme: readme && readWithin(readme, MAX_README_BYTES),
    legacy: [
      ...(manifesto.loader < CURRENT_LOADER ? [`Made for loader version ${manifesto.loader}`] : []),
      ...(readme ? ['Comes with a readme'] : []),
      ...(route.length === 0 ? ['Has no route for the computer driver'] : []),
    ],
  };
}

/** In upper case, as DOS has it. */
function nameOf(folder: string, container: UploadFile): string {
  const name = baseName(folder.slice(0, -1));
  if (!name) throw broken('layout', "The track's files must lie in a folder that has its name.");
  if (!/^[a-z]{1,8}$/i.test(name))
    throw broken(
      'name',
      `A track's name is 1 to 8 letters from A to Z, and ${quote(name)} is not.`,
    );
  if (stemOf(container.path).toUpperCase() === name.toUpperCase()) return name.toUpperCase();
  const message = `The container ${quote(baseName(container.path))} must be named after its folder, ${name}.`;
  throw broken('layout', message);
}

function readmeAmong(others: UploadFile[]): UploadFile | undefined {
  const readme = others.find(({ path }) => extensionOf(path) === 'txt');
  const stray = others.find((file) => file !== readme);
  if (!stray) return readme;
  const message = `The zip must hold one track and at most a readme, but also has ${quote(stray.path)}.`;
  throw broken('layout', message);
}

function readWithin(file: UploadFile, maxBytes: number): Buffer {
  if (file.size <= maxBytes) return file.read();
  const message = `${quote(baseName(file.path))} has ${file.size} bytes, and may have at most ${maxBytes}.`;
  throw broken('file-size', message);
}

function quote(name: string): string {
  return JSON.stringify(name.slice(0, 80).toWellFormed());
}
