import type { Track } from '@playfield/contracts';
import { routeSvg } from '@playfield/formats';
import { Html, markup, type Part } from './html';
import { emptyNotice, facts } from './layout';
import { dayOf } from './wording';

const NOT_PUBLIC: Partial<Record<Track['visibility'], string>> = {
  unlisted: 'Unlisted',
  private: 'Private',
  processing: 'Waiting for review',
  hidden: 'Hidden by a moderator',
};

export function trackCards(tracks: readonly Track[], hrefOf: (track: Track) => string): Html {
  if (tracks.length === 0) return emptyNotice('There are no tracks here yet.');
  const cards = tracks.map(
    (track) => markup`<a class="card route" href="${hrefOf(track)}">${routeOf(track)}<div>
<strong>${track.name} ${marks(track)}</strong>
<span class="dim">${track.width} × ${track.height} · ${dayOf(track.created_at)}</span></div></a>`,
  );
  return markup`<div class="grid">${cards}</div>`;
}

export function trackDetails(
  track: Track,
  download: string,
  more: { readonly facts?: readonly (readonly [string, Part])[]; readonly actions?: Part } = {},
): Html {
  const { id, width, height, created_at, legacy, sha256, editor_url } = track;
  return markup`<div class="split"><div class="card route">${routeOf(track)}</div>
<div class="panel">${facts([
    ['Size', `${width} × ${height} tiles`],
    ['Added', dayOf(created_at)],
    ...(more.facts ?? []),
    ['Visibility', NOT_PUBLIC[track.visibility]],
    ['Legacy', legacy.length > 0 && `${legacy.join('. ')}.`],
    ['Id', markup`<code>${id}</code>`],
    ['SHA-256', markup`<code>${sha256}</code>`],
  ])}
<div class="actions"><a class="button" href="${download}">Download</a>
${editor_url && markup`<a class="button quiet" href="${editor_url}">Open in editor</a>`}${more.actions}</div>
</div></div>`;
}

function routeOf({ width, route }: Track): Html {
  return new Html(routeSvg(width, route));
}

function marks({ legacy, visibility }: Track): Html[] {
  return [legacy.length > 0 && 'Legacy', NOT_PUBLIC[visibility]].flatMap((mark) =>
    mark ? markup` <span class="chip warn">${mark}</span>` : [],
  );
}
