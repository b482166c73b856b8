import {
  type Caller,
  type Page,
  type Track,
  TRACK_LIMITS,
  type TrackUser,
} from '@playfield/contracts';
import {
  counted,
  dayOf,
  emptyNotice,
  type Frame,
  type Html,
  markup,
  type Part,
  trackCards,
  trackDetails,
  type View,
} from '@playfield/pages';
import { deletionOf, loginAt, LOGOUT, tracksAt, usersAt } from './addresses';

export const TRACK_FIELD = 'rallysported_track_file';
const TRACKS = { label: 'Tracks', href: tracksAt() };

export const FRAME: Frame = {
  home: { label: 'Rally-Sport content', href: tracksAt() },
  sections: [
    TRACKS,
    { label: 'Users', href: usersAt() },
    { label: 'Add a track', href: tracksAt({ form: 'add' }) },
  ],
};

export function frameFor(caller: Caller): Frame {
  if (caller.kind !== 'user')
    return { ...FRAME, corner: markup`<a class="button quiet" href="${loginAt()}">Sign in</a>` };
  return {
    ...FRAME,
    sections: [...FRAME.sections, { label: 'Your tracks', href: tracksAt({ mine: '1' }) }],
    corner: form(
      LOGOUT,
      markup`<span class="dim">${caller.username}</span><button class="quiet">Sign out</button>`,
    ),
  };
}

export function tracksView(
  title: string,
  page: Page<Track>,
  filter: Record<string, string | undefined>,
): View {
  return {
    title,
    lead: 'Made with RallySportED. Each picture is the route of the computer driver.',
    body: [
      trackCards(page.items, ({ id }) => tracksAt({ id })),
      nextPage(page, (cursor) => tracksAt({ ...filter, cursor })),
    ],
  };
}

export function trackView(track: Track): View {
  const { id, name, creator_id, download_count, mine } = track;
  return {
    title: name,
    trail: [TRACKS],
    body: trackDetails(track, tracksAt({ zip: '1', id }), {
      facts: [
        [
          'By',
          markup`<a href="${tracksAt({ by: creator_id.includes('x') ? undefined : creator_id })}">${creator_id}</a>`,
        ],
        ['Downloads', download_count],
      ],
      actions:
        mine &&
        markup`<a class="button quiet" href="${tracksAt({ form: 'delete', id })}">Delete</a>`,
    }),
  };
}

export function usersView(page: Page<TrackUser>): View {
  const rows = page.items.map(
    ({
      id,
      tracks,
      created_at,
    }) => markup`<li class="row"><a href="${tracksAt({ by: id })}">${id}</a>
<span class="dim end">${counted(tracks, 'track')} · since ${dayOf(created_at)}</span></li>`,
  );
  return {
    title: 'Users',
    body: [
      rows.length > 0
        ? markup`<ul class="rows">${rows}</ul>`
        : emptyNotice('Nobody has signed in here yet.'),
      nextPage(page, (cursor) => usersAt({ cursor })),
    ],
  };
}

export function addTrackForm(error?: string): View {
  const fields = markup`<label>The track's zip<input type="file" name="${TRACK_FIELD}" accept=".zip" required></label>
<p class="dim">As RallySportED saves it, up to ${TRACK_LIMITS.zipBytes / 1024} KiB: one folder with NAME.DTA, NAME.$FT and HITABLE.TXT.</p>
<label>Who can find it<select name="privacy"><option value="public">Everyone</option><option value="unlisted">Those who have its id</option><option value="private">Only you</option></select></label>
<button>Upload</button>`;
  return formView('Add a track', tracksAt(), fields, error);
}

export function deleteTrackForm({ id, name }: Track, error?: string): View {
  const fields = markup`<p>This cannot be undone. Its name becomes free for another track.</p>
<button class="danger">Delete ${name}</button> <a class="button quiet" href="${tracksAt({ id })}">Keep it</a>`;
  return formView(`Delete ${name}?`, deletionOf(id), fields, error);
}

export function loginForm(error?: string): View {
  const fields = markup`<label>Username or e-mail address<input name="login" autocomplete="username" required></label>
<label>Password<input type="password" name="password" autocomplete="current-password" required></label>
<label>Code of your second factor, if you have one<input name="code" autocomplete="one-time-code"></label>
<button>Sign in</button><p class="dim">Your Playfield account works here. <a href="${usersAt({ form: 'add' })}">Create one</a></p>`;
  return formView('Sign in', loginAt(), fields, error);
}

export function addUserForm(inviteOnly: boolean, error?: string): View {
  const fields = markup`<label>Username<input name="username" autocomplete="username" required></label>
<label>E-mail address<input type="email" name="email" autocomplete="email" required></label>
<label>Password<input type="password" name="password" autocomplete="new-password" required></label>
${inviteOnly && markup`<label>Invite code<input name="invite_code" required></label>`}
<button>Create the account</button>`;
  return formView('Create an account', usersAt(), fields, error);
}

function formView(title: string, action: string, fields: Html, error?: string): View {
  const alert = error && markup`<p class="alert" role="alert">${error}</p>`;
  return { title, body: markup`<div class="panel narrow">${alert}${form(action, fields)}</div>` };
}

function form(action: string, fields: Html): Html {
  return markup`<form method="post" action="${action}" enctype="multipart/form-data">${fields}</form>`;
}

function nextPage({ next_cursor }: Page<unknown>, addressOf: (cursor: string) => string): Part {
  return (
    next_cursor && markup`<a class="button quiet" href="${addressOf(next_cursor)}">Next page</a>`
  );
}
