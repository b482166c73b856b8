import { Button, Container, Progress, Stack, Text } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconFileZip } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'react-router';
import { clientOver } from '../api/api';
import { explain } from '../api/failures';
import { progressTransport } from '../api/progress-transport';
import { refresh } from '../api/query-client';
import { usePages } from '../api/use-api';
import { Problem } from '../forms/problem';
import { Page } from '../layout/page';
import { Tag, type Tone } from '../layout/tag';
import { PagedRows, Row } from '../lists/rows';
import { DropArea } from '../manage/drop-area';

type Job = Schema<'ArchiveJob'>;

const POLL_MS = 1_000;
const WANTED = {
  prompt: 'Drop files here, or choose some',
  hint: 'Zip, 7z, RAR, tar, UMOD, self-extracting or loose, up to 4 GiB each',
  label: 'Files for the archive',
  multiple: true,
};
/** Each state's words, its tone, and how far along it is. */
const STATES: Readonly<Record<Job['state'], readonly [string, Tone, number]>> = {
  queued: ['Waiting', 'plain', 5],
  hashing: ['Hashing', 'brand', 20],
  unpacking: ['Unpacking', 'brand', 40],
  inspecting: ['Inspecting', 'brand', 65],
  storing: ['Storing', 'brand', 90],
  indexed: ['Added', 'good', 100],
  known: ['Already in the archive', 'plain', 100],
  failed: ['Not added', 'bad', 100],
};

export function UploadPage(): ReactNode {
  const jobs = usePages('archive.listUploads', {}, POLL_MS);
  const [sending, setSending] = useState<{ name: string; sent: number }>();
  const [refused, setRefused] = useState<{ name: string; error: unknown }[]>([]);
  const upload = useMutation({
    // Uploads of one scope take turns.
    scope: { id: 'archive' },
    mutationFn: (file: File) =>
      clientOver(progressTransport((sent) => setSending({ name: file.name, sent }))).archive.upload(
        { file },
      ),
    onError: (error, { name }) => setRefused((before) => [...before, { name, error }]),
    onSettled: () => setSending(undefined),
    onSuccess: () => refresh(),
  });
  return (
    <Container size={820}>
      <Page
        title="Add to the archive"
        lead="Once a file is sent, it is indexed even if you leave this page."
      >
        <DropArea onFile={upload.mutate} wanted={WANTED} />
        {sending && (
          <Stack gap={4}>
            <Text size="sm" truncate>
              Sending {sending.name}
            </Text>
            <Progress value={sending.sent * 100} aria-label="Upload" />
          </Stack>
        )}
        {refused.map(({ name, error }, index) => (
          <Problem key={index} title={`${name} was not sent`}>
            {explain(error)}
          </Problem>
        ))}
        <PagedRows query={jobs} of="your uploads" empty={null}>
          {(job) => <JobRow key={job.id} job={job} />}
        </PagedRows>
      </Page>
    </Container>
  );
}

function JobRow({ job: { filename, state, finished, hash, error } }: { job: Job }): ReactNode {
  const [words, tone, progress] = STATES[state];
  return (
    <Row
      icon={IconFileZip}
      title={filename}
      tags={<Tag tone={tone}>{words}</Tag>}
      detail={error}
      below={!finished && <Progress value={progress} aria-label={`Indexing of ${filename}`} />}
    >
      {finished && !error && (
        <Button
          component={Link}
          to={`/mods/${hash}`}
          variant="default"
          aria-label={`Open ${filename}`}
          onClick={() => void refresh()}
        >
          Open
        </Button>
      )}
    </Row>
  );
}
