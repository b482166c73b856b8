import { Alert, Button, FileInput, Group, Progress, Stack, Text } from '@mantine/core';
import { IconCircleCheck, IconPhoto, IconPlayerPlayFilled } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Link } from 'react-router';
import { clientOver } from '../api/api';
import { explain } from '../api/failures';
import { progressTransport } from '../api/progress-transport';
import { refresh } from '../api/query-client';
import { Problem } from '../forms/problem';
import { DropArea } from './drop-area';
import classes from './drop-area.module.css';

export function Upload({ game }: { game: string }): ReactNode {
  const [sent, setSent] = useState(0);
  const [cover, setCover] = useState<File | null>(null);
  const cancel = useRef<AbortController>(null);
  const upload = useMutation({
    mutationFn: (file: File) => {
      setSent(0);
      cancel.current = new AbortController();
      const { catalog } = clientOver(progressTransport(setSent));
      return catalog.addVersion(
        { game, file, thumbnail: cover ?? undefined },
        { signal: cancel.current.signal },
      );
    },
    onSuccess: () => refresh(),
  });
  const { isPending, data: version, error, variables: file } = upload;

  useEffect(() => {
    if (!isPending) return undefined;
    const warn = (event: Event): void => event.preventDefault();
    addEventListener('beforeunload', warn);
    return () => removeEventListener('beforeunload', warn);
  }, [isPending]);

  if (isPending) {
    const unpacking = sent >= 1;
    return (
      <Stack className={classes.area} align="stretch" gap="sm">
        <Text fw={600} truncate>
          {file?.name}
        </Text>
        <Progress value={sent * 100} size="lg" animated={unpacking} aria-label="Upload" />
        <Text size="sm" c="dimmed">
          {unpacking ? 'Checking and unpacking…' : `Uploading: ${Math.floor(sent * 100)}%`}
        </Text>
        <Button
          variant="default"
          mx="auto"
          disabled={unpacking}
          onClick={() => cancel.current?.abort()}
        >
          Cancel
        </Button>
      </Stack>
    );
  }

  return (
    <>
      {version && (
        <Alert
          color="teal"
          icon={<IconCircleCheck />}
          role="status"
          styles={{ wrapper: { alignItems: 'center' } }}
        >
          <Group justify="space-between">
            <Text fw={600}>Version {version.version} is live.</Text>
            <Button
              component={Link}
              to={`/games/${game}`}
              leftSection={<IconPlayerPlayFilled size={16} />}
            >
              Play it
            </Button>
          </Group>
        </Alert>
      )}
      {error && error.name !== 'AbortError' && (
        <Problem title={`${file?.name} was not published`}>{explain(error)}</Problem>
      )}
      <FileInput
        label="Cover"
        description="Optional, for a zip with no thumbnail.png. Choose it before the zip."
        placeholder="Choose a picture"
        accept="image/*"
        leftSection={<IconPhoto size={18} />}
        clearable
        clearButtonProps={{ 'aria-label': 'Remove the cover' }}
        value={cover}
        onChange={setCover}
      />
      <DropArea onFile={upload.mutate} />
    </>
  );
}
