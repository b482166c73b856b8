import { createHash } from 'node:crypto';
import type { ArchiveEntry, Track, TreeEntry } from '@playfield/contracts';
import { baseName, encodePath, extensionOf, safeName } from '@playfield/formats';
import { bytesAt } from '../archive/download';
import { printable } from '../archive/printing';
import { eachInParallel, saveChecked } from '../file-tree/transfers';
import type { SiteFlags } from './build-site';
import type { Archive } from './read-archive';
import type { SiteFolder } from './site-folder';

const MAX_OUTSIDE_IMAGE_BYTES = 32 * 2 ** 20;
const IMAGE_EXTENSIONS = ['png', 'jpg', 'jpeg', 'gif', 'webp', 'avif', 'bmp'];
/** On the site's own host, these would run as the site. */
const ACTIVE = /\.(x?html?|xht|shtml|mhtml?|svgz?|xml|xslt?|m?js|php\d?|phtml|aspx?|jsp|cgi)$/i;

type HeldFile = ArchiveEntry['files'][number];

/** A picture or a download, and where its copy would lie. */
export interface Source {
  /** A path on the platform, or another host's URL. */
  readonly address: string;
  readonly copy: string;
  readonly sha256?: string | null;
}

export interface Picture {
  readonly name: string;
  readonly full: Source;
  readonly small: Source;
}

export function isPicture({ role, thumbnail_path }: HeldFile): boolean {
  return role === 'image' || thumbnail_path !== null;
}

export function heldSource(file: HeldFile): Source {
  return download(file.download_path, baseName(file.path), file.sha256);
}

/** Those that the platform holds, or else those that the record links to. */
export function picturesOf({ files, images }: ArchiveEntry): Picture[] {
  const held = files.filter(isPicture).map((file) => {
    const full = heldSource(file);
    const small = file.thumbnail_path && {
      address: file.thumbnail_path,
      copy: `images/${file.sha256.slice(0, 2)}/${file.sha256.slice(2, 24)}.webp`,
    };
    return { name: file.path, full, small: small || full };
  });
  if (held.length > 0) return held;
  return images.map(({ name, url }) => {
    const hash = createHash('sha256').update(url).digest('hex');
    const extension = IMAGE_EXTENSIONS.find((known) => known === extensionOf(url)) ?? 'png';
    const source = {
      address: url,
      copy: `images/${hash.slice(0, 2)}/${hash.slice(2, 24)}.${extension}`,
    };
    return { name, full: source, small: source };
  });
}

export function treeSource({ path, name, sha256 }: TreeEntry): Source {
  return download(`/archive/${encodePath(path)}`, name, sha256 ?? '');
}

/** A track's hash is that of its container, not of its zip, and its id is never used again. */
export function trackSource({ id, name, download_path }: Track): Source {
  return { address: download_path, copy: `files/${id}/${name.toUpperCase()}.ZIP` };
}

function download(address: string, name: string, sha256: string): Source {
  const saved = safeName(name).replace(/^\./, '_').replace(ACTIVE, '$&.txt');
  return { address, sha256, copy: `files/${sha256.slice(0, 2)}/${sha256.slice(2, 16)}/${saved}` };
}

/** Copies pictures and downloads in where that is asked for, and tells where each is to be had. */
export class Media {
  readonly failures: string[] = [];
  private readonly copied = new Set<string>();

  constructor(
    private readonly folder: SiteFolder,
    private readonly flags: SiteFlags,
  ) {}

  async copy({ entries, tracks, tree }: Archive): Promise<void> {
    const pictures = this.flags.images ? entries.flatMap(picturesOf) : [];
    const downloads = this.flags.files
      ? [
          ...entries.flatMap(({ files }) => files.map(heldSource)),
          ...tracks.map(trackSource),
          ...tree.filter(({ kind }) => kind === 'file').map(treeSource),
        ]
      : [];
    const sources = [...pictures.flatMap(({ full, small }) => [full, small]), ...downloads];
    const distinct = new Map(sources.map((source) => [source.copy, source]));
    await eachInParallel([...distinct.values()], 'files', async (source) => {
      try {
        await this.folder.copy(source.copy, (target) => this.fetch(source, target));
        this.copied.add(source.copy);
      } catch (error) {
        this.failures.push(printable(`${source.address}: ${(error as Error).message}`));
      }
    });
  }

  /** A place in the site, or a URL. */
  locate({ address, copy }: Source): string {
    if (this.copied.has(copy)) return encodePath(copy);
    return address.startsWith('/') ? this.onPlatform(address) : address;
  }

  onPlatform(path: string): string {
    return (this.flags.publicUrl ?? this.flags.url).replace(/\/$/, '') + path;
  }

  private fetch({ address, sha256 }: Source, target: string): Promise<void> {
    const bytes = address.startsWith('/')
      ? bytesAt(this.flags.url.replace(/\/$/, '') + address)
      : unlessPage(bytesAt(address, MAX_OUTSIDE_IMAGE_BYTES));
    return saveChecked(bytes, target, sha256);
  }
}

/** A host that has lost a picture often answers with a page about it. */
async function* unlessPage(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  let isFirst = true;
  for await (const chunk of chunks) {
    if (isFirst && /^\s*</.test(new TextDecoder().decode(chunk.subarray(0, 64))))
      throw new Error('It is no picture.');
    isFirst = false;
    yield chunk;
  }
}
