import { Group, Image } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import { IconDownload, IconPlayerPlayFilled } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { api } from '../api/api';
import { ownAddress } from '../api/own-address';
import { useApi } from '../api/use-api';
import { closeDialog, openDialog } from '../dialogs/dialog-store';
import { ActionButton } from '../forms/action';
import { formatBytes } from '../layout/wording';
import { GameFrame } from '../play/game-frame';

const SHOWN = 12;

interface Props {
  readonly id: number;
  readonly number: number;
}

/** What a revision holds: its pictures, its other files to download, and a game's build to play. */
export function RevisionPreview({ id, number }: Props): ReactNode {
  const files =
    useApi('catalog.getRevision', { id, number }).data?.assets.filter(({ removed }) => !removed) ??
    [];
  return (
    <Group gap="xs" align="end">
      {files.slice(0, SHOWN).map((file) => (
        <File key={file.id} id={id} number={number} file={file} />
      ))}
      {files.length > SHOWN && `and ${files.length - SHOWN} more`}
    </Group>
  );
}

function File({ id, number, file }: Props & { file: Schema<'RevisionFile'> }): ReactNode {
  const link = (): Promise<Schema<'SignedLink'>> =>
    api.catalog.createFileLink({ id, number, index: file.index });
  // A picture is fetched without a token, so one that is held or for sale needs a signed address.
  const { data } = useQuery({
    queryKey: ['preview', file.id],
    queryFn: link,
    enabled: file.thumbnail_path !== null,
    staleTime: 'static',
    gcTime: 60_000,
  });
  if (data?.thumbnail_url)
    return (
      <Image
        src={ownAddress(data.thumbnail_url)}
        alt={file.path}
        h={120}
        w="auto"
        maw="100%"
        fit="contain"
        radius="md"
        bg="var(--line)"
      />
    );
  if (file.type === 'build') {
    return (
      <ActionButton
        size="xs"
        leftSection={<IconPlayerPlayFilled size={14} />}
        run={() => play({ id, number })}
      >
        Play this version
      </ActionButton>
    );
  }
  return (
    <ActionButton
      size="xs"
      maw="100%"
      leftSection={<IconDownload size={14} />}
      run={async () => location.assign(ownAddress((await link()).url))}
    >
      {file.path} ({formatBytes(file.filesize)})
    </ActionButton>
  );
}

async function play({ id, number }: Props): Promise<void> {
  const { slug, name } = await api.catalog.getContent({ id });
  const game = await api.catalog.getGame({ game: slug ?? '' });
  const { play_path } = await api.catalog.createPlayPass({ game: game.slug, version: number });
  // This page is not isolated, and so no frame in it can be.
  if (game.cross_origin_isolated) return void open(play_path, '_blank', 'noopener');
  openDialog(
    `${name}, version ${number}`,
    <GameFrame game={game} path={play_path} onClose={() => closeDialog()} />,
    true,
  );
}
