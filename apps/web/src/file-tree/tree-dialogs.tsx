import { FileInput, Textarea, TextInput } from '@mantine/core';
import { PlayfieldError, type Schema } from '@playfield/sdk';
import { api } from '../api/api';
import { ask } from '../dialogs/ask';
import { perform } from '../forms/action';

type Entry = Schema<'TreeEntry'>;

const MONOSPACE = { input: { fontFamily: 'var(--mantine-font-family-monospace)' } };

export function askToUpload(directory: string): void {
  ask({
    title: 'Upload files',
    text: 'A file of the same name is not lost: it is kept under old/.',
    initial: { file: [] as File[] },
    submit: async ({ file: files }) => {
      if (files.length === 0) throw refusal('file', 'Choose a file.');
      for (const file of files) await api.tree.upload({ path: `${directory}/`, file });
    },
    action: 'Upload',
    fields: (bind) => (
      <FileInput label="Files" placeholder="Choose files" multiple {...bind('file')} />
    ),
  });
}

export function askToReplace({ path, name }: Entry): void {
  ask({
    title: `Replace ${name}`,
    text: 'Its address and description stay, and the present file is kept under old/.',
    initial: { file: null as File | null },
    submit: ({ file }) =>
      file ? api.tree.upload({ path, file }) : Promise.reject(refusal('file', 'Choose a file.')),
    action: 'Replace',
    fields: (bind) => <FileInput label="File" placeholder="Choose a file" {...bind('file')} />,
  });
}

export function askForDirectory(parent: string): void {
  ask({
    title: 'New directory',
    initial: { path: '' },
    submit: ({ path }) =>
      path.trim()
        ? api.tree.saveDirectory({ path: `${parent}/${path.trim()}` })
        : Promise.reject(refusal('path', 'Give it a name.')),
    action: 'Create',
    fields: (bind) => <TextInput label="Name" data-autofocus {...bind('path')} />,
  });
}

export function askToDescribe({ path, name, description, own_metadata }: Entry): void {
  const lines = Object.entries(own_metadata).flatMap(([key, values]) =>
    values.map((value) => `${key}: ${value}`),
  );
  ask({
    title: `Describe ${name || 'the tree'}`,
    wide: true,
    initial: { description, metadata: lines.join('\n') },
    submit: async (values) =>
      api.tree.describe({ ...values, path, metadata: readMetadata(values.metadata) }),
    action: 'Save',
    fields: (bind) => (
      <>
        <Textarea
          label="Description"
          description="Markdown"
          autosize
          minRows={4}
          maxRows={14}
          data-autofocus
          {...bind('description')}
        />
        <Textarea
          label="Metadata"
          description="One key: value on each line, such as tuid, ifwiki or unbox-link: false. Keys can repeat."
          autosize
          minRows={3}
          maxRows={8}
          styles={MONOSPACE}
          {...bind('metadata')}
        />
      </>
    ),
  });
}

export function askForIndex(path: string): Promise<void> {
  return perform(async () => {
    const { index, index_sha256: previous_index } = await api.tree.get({ path });
    ask({
      title: `/${path && `${path}/`}Index`,
      wide: true,
      initial: { index: index ?? '' },
      submit: (values) => api.tree.saveDirectory({ ...values, path, previous_index }),
      action: 'Save',
      fields: (bind) => (
        <Textarea
          label="Index file"
          description="A line such as # name, or # deeper/name, opens an entry's section."
          rows={16}
          styles={MONOSPACE}
          data-autofocus
          {...bind('index')}
        />
      ),
    });
  });
}

export function askToLink({ path: target, name }: Entry): void {
  ask({
    title: `Link to ${name}`,
    initial: { path: '' },
    submit: ({ path }) => api.tree.link({ path: completed(path, name), target: `/${target}` }),
    action: 'Link',
    fields: (bind) => (
      <TextInput
        label="Path of the link"
        description="From the top. End it in / to keep the name."
        data-autofocus
        {...bind('path')}
      />
    ),
  });
}

export function askToMove({ path, name }: Entry): void {
  ask({
    title: `Move ${name}`,
    text: 'Its present address will redirect for good, so nothing else can take it.',
    initial: { to: path },
    submit: ({ to }) => api.tree.move({ path, to: completed(to, name) }),
    action: 'Move',
    fields: (bind) => (
      <TextInput
        label="New path"
        description="From the top. End it in / to keep the name."
        data-autofocus
        {...bind('to')}
      />
    ),
  });
}

export function askToRemove({ path, name }: Entry): void {
  ask({
    title: `Remove ${name}?`,
    text: 'This is for what must not be kept. Its address stops working, and it cannot be brought back.',
    danger: true,
    initial: { reason: '' },
    submit: ({ reason }) => api.tree.remove({ path, reason }),
    action: 'Remove',
    fields: (bind) => <TextInput label="Reason" data-autofocus {...bind('reason')} />,
  });
}

function completed(typed: string, name: string): string {
  return typed.trim().replace(/\/$/, () => `/${name}`);
}

function readMetadata(text: string): Record<string, string[]> {
  const metadata = new Map<string, string[]>();
  for (const [index, line] of text.split('\n').entries()) {
    const [, key, value] = /^\s*([\w-]+):\s*(\S.*)$/.exec(line) ?? [];
    if (key && value) metadata.set(key, [...(metadata.get(key) ?? []), value]);
    else if (line.trim())
      throw refusal('metadata', `Line ${index + 1} must be like "tuid: abc123".`);
  }
  return Object.fromEntries(metadata);
}

function refusal(field: string, message: string): PlayfieldError {
  return new PlayfieldError(400, {
    error: message,
    code: 'INVALID_INPUT',
    details: { issues: [{ field, message }] },
  });
}
