import { FileInput, Progress, SimpleGrid, TextInput } from '@mantine/core';
import { IconFiles, IconPhoto } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { api, clientOver } from '../api/api';
import { progressTransport } from '../api/progress-transport';
import { Form } from '../forms/form';
import { refuseField } from '../forms/refusals';

const BLANK = { preview: null as File | null, assets: [] as File[], version: '', notes: '' };

export function RevisionForm({ id }: { id: number }): ReactNode {
  const [sent, setSent] = useState<number>();

  async function publish({ preview, assets: others, version, notes }: typeof BLANK): Promise<void> {
    const files = preview ? [preview, ...others] : others;
    if (files.length === 0) throw refuseField('assets', 'Choose at least one file.');
    const total = files.reduce((sum, { size }) => sum + size, 0) || 1;
    const assets = [];
    let before = 0;
    for (const file of files) {
      const client = clientOver(
        progressTransport((part) => setSent((before + part * file.size) / total)),
      );
      const { id: asset_id } = await client.assets.upload({ file });
      assets.push(
        file === preview
          ? { asset_id, type: 'image' as const, type_name: 'preview', path: `preview/${file.name}` }
          : { asset_id },
      );
      before += file.size;
    }
    await api.catalog.addRevision({ id, assets, notes, version: version || undefined });
  }

  return (
    <Form
      initial={BLANK}
      submit={(values) => publish(values).finally(() => setSent(undefined))}
      action="Upload"
      done="The version is uploaded."
      resets
    >
      {(bind) => (
        <>
          <SimpleGrid cols={{ base: 1, xs: 2 }}>
            <FileInput
              label="Picture"
              description="Anyone sees it. A square fits best"
              placeholder="Choose a picture"
              accept="image/*"
              leftSection={<IconPhoto size={18} />}
              {...bind('preview')}
            />
            <FileInput
              label="Files"
              description="What owners download"
              placeholder="Choose files"
              multiple
              leftSection={<IconFiles size={18} />}
              {...bind('assets')}
            />
            <TextInput label="Version" placeholder="The next one" {...bind('version')} />
            <TextInput label="What changed" {...bind('notes')} />
          </SimpleGrid>
          {sent !== undefined && (
            <Progress value={sent * 100} size="lg" animated={sent >= 1} aria-label="Upload" />
          )}
        </>
      )}
    </Form>
  );
}
