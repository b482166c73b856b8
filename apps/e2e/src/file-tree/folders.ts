import {
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { runPlayfield } from '@playfield/testing';

export function archiveCommand({ url }, token, ...args) {
  return runPlayfield(['archive', ...args], { PLAYFIELD_URL: url, PLAYFIELD_TOKEN: token });
}

/** A value of `{ to }` is a link. */
export function writeFolder(root, entries) {
  for (const [path, value] of Object.entries(entries)) {
    const target = join(root, path);
    mkdirSync(dirname(target), { recursive: true });
    if (value.to) symlinkSync(value.to, target);
    else {
      writeFileSync(target, value);
      utimesSync(target, 1_540_000_000, 1_540_000_000);
    }
  }
  return root;
}

/** Every file's bytes and time, and every link's target. */
export function readFolder(root, below = '') {
  return Object.fromEntries(
    readdirSync(join(root, below)).flatMap((name) => {
      const path = join(below, name);
      const found = lstatSync(join(root, path));
      if (found.isDirectory())
        return [[path, 'directory'], ...Object.entries(readFolder(root, path))];
      if (found.isSymbolicLink()) return [[path, { to: readlinkSync(join(root, path)) }]];
      return [[path, [readFileSync(join(root, path), 'latin1'), found.mtimeMs]]];
    }),
  );
}
