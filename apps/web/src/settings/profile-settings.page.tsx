import { Button, FileButton, Group, Paper, SimpleGrid, Textarea, TextInput } from '@mantine/core';
import type { Schema } from '@playfield/sdk';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useMe } from '../accounts/use-user';
import { UserAvatar } from '../accounts/user-avatar';
import { api } from '../api/api';
import { useApi } from '../api/use-api';
import { ActionButton, perform } from '../forms/action';
import { Form } from '../forms/form';
import { Loaded } from '../layout/loaded';
import { Page } from '../layout/page';
import { profilePath } from '../people/profile-path';

export function ProfileSettingsPage(): ReactNode {
  const me = useMe();
  const view = (
    <Button component={Link} to={profilePath(me.username)} variant="default">
      View your profile
    </Button>
  );
  return (
    <Page title="Profile" lead="How you appear to others." actions={view}>
      <Loaded query={useApi('player.getProfile', { user_id: me.id })} of="your profile">
        {(profile) => <ProfileForm profile={profile} />}
      </Loaded>
    </Page>
  );
}

function ProfileForm({ profile }: { profile: Schema<'Profile'> }): ReactNode {
  const { username, country, phone, language } = useMe();
  const initial = {
    display_name: profile.user.display_name,
    bio: profile.bio,
    country: country ?? '',
    phone: phone ?? '',
    language,
  };

  async function save({ bio, ...account }: typeof initial): Promise<void> {
    await api.auth.updateProfile({
      ...account,
      country: account.country || null,
      phone: account.phone || null,
    });
    await api.player.editProfile({ bio });
  }

  async function setPicture(file: File): Promise<void> {
    await api.player.editProfile({
      avatar_id: (await api.assets.upload({ public: true, file })).id,
    });
  }

  return (
    <Paper p="lg">
      <Group mb="lg">
        <UserAvatar name={username} size={80} src={profile.avatar?.thumbnail_path} />
        <FileButton
          accept="image/*"
          inputProps={{ 'aria-label': 'Picture' }}
          onChange={(file) => file && void perform(() => setPicture(file), 'Picture saved.')}
        >
          {(props) => (
            <Button variant="light" {...props}>
              Choose a picture
            </Button>
          )}
        </FileButton>
        {profile.avatar && (
          <ActionButton run={() => api.player.editProfile({ avatar_id: null })}>
            Remove
          </ActionButton>
        )}
      </Group>
      <Form initial={initial} submit={save} action="Save" done="Profile saved.">
        {(bind) => (
          <>
            <TextInput
              label="Display name"
              description={`Shown beside your username, ${username}`}
              {...bind('display_name')}
            />
            <Textarea label="About you" autosize minRows={3} {...bind('bio')} />
            <SimpleGrid cols={{ base: 1, xs: 3 }}>
              <TextInput
                label="Country"
                description="Two letters, for nearby servers"
                autoComplete="country"
                {...bind('country')}
              />
              <TextInput label="Language" description="Such as en or pt-BR" {...bind('language')} />
              <TextInput
                label="Phone"
                description="Other players never see it"
                type="tel"
                {...bind('phone')}
              />
            </SimpleGrid>
          </>
        )}
      </Form>
    </Paper>
  );
}
