import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { asUpload, eventually, runPlayfield, unrealMap, zipOf } from '@playfield/testing';

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function mapZip(name, details = {}) {
  return zipOf({ [`${name}.unr`]: unrealMap({ title: name, ...details }) });
}

export function archive(args, env = {}) {
  return runPlayfield(['archive', ...args], env);
}

export function finished({ api }, { id }) {
  return eventually(async () => {
    const job = await api.archive.getUpload({ id });
    expect(job).toMatchObject({ finished: true });
    return job;
  });
}

export async function submit(user, bytes, name = 'map.zip') {
  return finished(user, await user.api.archive.upload({ file: asUpload(bytes, name) }));
}
