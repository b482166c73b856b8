import { isUtf8 } from 'node:buffer';
import { DomainError, TREE_LIMITS, type TreeMetadata } from '@playfield/contracts';
import { decodeText } from '../csv/decode-text';
import { narrowText } from '../inspection/legacy-text';

const RULING = /^ *[-+=#*]+\s*$/;
const HEADING = /^#(?!#)(.*)$/s;
const FIELD = /^ {0,3}([\w-]+):(.*)$/s;
const FURTHER_VALUE = /^(?: {4}|\t)\s*(\S.*)$/s;

export interface IndexNote {
  readonly metadata: TreeMetadata;
  readonly description: string;
}

export interface IndexSection extends IndexNote {
  /** A name or a deeper path. It is empty for the text that describes the directory itself. */
  readonly heading: string;
}

interface RawSection {
  readonly heading: string;
  /** As they were written, the heading's own line first. */
  readonly lines: string[];
}

/** Whether nothing but a guess tells which code page these bytes are in. */
export function isLegacyText(bytes: Buffer): boolean {
  return !isUtf8(bytes) && !bytes.includes(0) && bytes.toString('hex', 0, 3) !== 'efbbbf';
}

/** An Index as it is stored, however it was saved. What is not Unicode is in `encoding`, or Windows-1252. */
export function decodeIndex(bytes: Buffer, encoding?: string): string {
  if (!isLegacyText(bytes)) return cleanIndex(decodeText(bytes));
  const guess = narrowText(bytes);
  // Bytes that Windows-1252 lacks show that the guess is wrong, and `decodeText` names their line.
  const isSound = !encoding && !guess.includes('\uFFFD');
  return cleanIndex(isSound ? guess : decodeText(bytes, encoding ?? 'windows-1252'));
}

export function cleanIndex(text: string): string {
  const lines = text.replace(/^\uFEFF/, '').replace(/\r+\n|\r/g, '\n');
  // DOS editors end a file with Ctrl-Z.
  return (lines.endsWith('\x1a') ? lines.slice(0, -1) : lines).normalize();
}

/** One section for each heading, in their order. A heading that comes twice is one section. */
export function parseIndex(text: string): IndexSection[] {
  if (Buffer.byteLength(text) > TREE_LIMITS.indexBytes)
    throw new DomainError('INVALID_INPUT', `The Index is over ${TREE_LIMITS.indexBytes} bytes.`);
  const sections = new Map<string, IndexSection>();
  for (const { heading, lines } of split(text)) {
    const earlier = sections.get(heading);
    const note = readNote(heading ? lines.slice(1) : lines);
    const section = { heading, ...(earlier ? mergeNotes([earlier, note]) : note) };
    if (formatNote(section).length > TREE_LIMITS.sectionLength) {
      const message = `The Index says over ${TREE_LIMITS.sectionLength} characters of "${heading || '.'}".`;
      throw new DomainError('INVALID_INPUT', message);
    }
    sections.set(heading, section);
  }
  return [...sections.values()];
}

export function mergeNotes(notes: readonly IndexNote[]): IndexNote {
  return {
    metadata: gather(notes.flatMap(({ metadata }) => Object.entries(metadata))),
    description: notes.flatMap(({ description }) => description || []).join('\n\n'),
  };
}

/** Rewrites, adds or (without a note) removes one section. The others stay as they were written. */
export function withSection(text: string, heading: string, note?: IndexNote): string {
  const sections = split(text);
  const place = sections.findIndex((section) => section.heading === heading);
  const parts = sections.map(({ heading: own, lines }) =>
    own === heading ? '' : lines.map((line) => `${line}\n`).join(''),
  );
  const written = note ? `${heading && `# ${heading}\n`}${formatNote(note)}` : '';
  if (place >= 0) return parts.with(place, written).join('');
  const rest = parts.join('');
  return rest + (written && !/(^|\n)\n$/.test(rest) ? '\n' : '') + written;
}

function split(text: string): RawSection[] {
  const sections: RawSection[] = [{ heading: '', lines: [] }];
  for (const line of text === '' ? [] : text.replace(/\n$/, '').split('\n')) {
    const name = RULING.test(line) ? undefined : HEADING.exec(line)?.[1];
    const heading = name?.trim().split('/').filter(Boolean).join('/');
    if (heading) sections.push({ heading, lines: [] });
    sections.at(-1)?.lines.push(line);
  }
  return sections;
}

function readNote(written: string[]): IndexNote {
  const lines = written.filter((line) => !RULING.test(line));
  const fields: [string, string[]][] = [];
  for (const line of lines) {
    const [, key, value] = FIELD.exec(line) ?? [];
    const further = FURTHER_VALUE.exec(line)?.[1];
    const name = key?.toLowerCase() ?? (further && fields.at(-1)?.[0]);
    if (!name) break;
    fields.push([name, [(value ?? further ?? '').trim()]]);
  }
  const rest = lines.slice(fields.length).join('\n');
  return { metadata: gather(fields), description: rest.replace(/^\s*\n/, '').trimEnd() };
}

function gather(fields: [string, string[]][]): TreeMetadata {
  const byKey = new Map<string, Set<string>>();
  for (const [key, values] of fields) {
    const known = byKey.get(key) ?? new Set();
    for (const value of values) if (value) known.add(value);
    if (known.size > 0) byKey.set(key, known);
  }
  return Object.fromEntries([...byKey].map(([key, values]) => [key, [...values]]));
}

/** A line that would open another section gets a backslash, and so still shows as it was typed. */
function formatNote({ metadata, description }: IndexNote): string {
  const fields = Object.entries(metadata).flatMap(([key, values]) =>
    values.map((value) => `${key}: ${value}\n`),
  );
  const text = cleanIndex(description)
    .replace(/(?<=^|\n)#(?!#)/g, '\\#')
    .trimEnd();
  return `${fields.join('')}\n${text && `${text}\n\n`}`;
}
