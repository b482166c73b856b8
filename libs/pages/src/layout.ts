import { Html, markup, type Part } from './html';
import { STYLESHEET } from './stylesheet';

export interface Link {
  readonly label: string;
  readonly href: string;
}

/** What all pages of a site share. */
export interface Frame {
  readonly home: Link;
  readonly sections: readonly Link[];
  /** Without it, the styles are in the page. */
  readonly stylesheet?: string;
  /** At the far end of the header: a search box, or who is signed in. */
  readonly corner?: Part;
}

export interface View {
  readonly title: string;
  /** The way down to this page. */
  readonly trail?: readonly Link[];
  readonly lead?: Part;
  readonly body: Part;
  readonly head?: Part;
}

const LOGO =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" aria-hidden="true"><rect width="32" height="32" rx="9" fill="#6236f0"/><path d="M8 9h16v5H8zm1.500 7h13v8h-13z" fill="#fff"/><path d="M13 18h6v2h-6z" fill="#6236f0"/></svg>';
const ICON = `data:image/svg+xml;base64,${btoa(LOGO)}`;

export function renderPage(frame: Frame, { title, trail = [], lead, body, head }: View): string {
  const { home, sections, stylesheet, corner } = frame;
  const style = stylesheet
    ? markup`<link rel="stylesheet" href="${stylesheet}">`
    : markup`<style>${new Html(STYLESHEET)}</style>`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title === home.label ? title : `${title} · ${home.label}`}</title>
<link rel="icon" href="${ICON}">
${style}${head}
</head>
<body>
<header><div class="bar">
<a class="brand" href="${home.href}">${new Html(LOGO)}${home.label}</a>
<nav aria-label="Sections">${sections.map(anchor)}</nav>${corner}
</div></header>
<main>
${trail.length > 0 && markup`<nav class="trail" aria-label="Trail">${trail.map(anchor)}</nav>`}
<h1>${title}</h1>
${lead && markup`<p class="lead">${lead}</p>`}
${body}
</main>
</body>
</html>
`.text;
}

export function anchor({ label, href }: Link): Html {
  return markup`<a href="${href}">${label}</a>`;
}

/** Named values. Those that are empty are left out. */
export function facts(pairs: readonly (readonly [string, Part])[]): Html {
  const known = pairs.filter(([, value]) => value || value === 0);
  return markup`<dl class="facts">${known.map(([name, value]) => markup`<dt>${name}</dt><dd>${value}</dd>`)}</dl>`;
}

export function emptyNotice(text: string): Html {
  return markup`<p class="empty">${text}</p>`;
}
