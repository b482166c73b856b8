import { markup } from './html';
import { loadMarkdown } from './markdown';
import { entryLink, treeResolver } from './tree-links';

const links = {
  directories: '/all',
  directory: (path) => `/d/${path}`,
  named: (path) => (path.includes('gone') ? undefined : `/n/${path}`),
  namedEntry: (path) => entryLink(links, path),
};

async function render(text) {
  return (await loadMarkdown())(text, treeResolver(links, 'games'))
    .text.trim()
    .replace(/^<p>|<\/p>$/g, '');
}

it.each([
  ['</if-archive/a b/>', '<a href="/n/a b">/a b/</a>'],
  ['</if-archive/a#q&r s>', '<a href="/d/a#q=26=r=20=s">/a#q&amp;r s</a>'],
  ['[x](/if-archive/a/#q=20=r)', '<a href="/d/a#q=20=r">x</a>'],
  [
    '[x](../art/1.z5) [y](/indexes/dirmap.html)',
    '<a href="/n/art/1.z5">x</a> <a href="/all">y</a>',
  ],
  ['[x](gone) [y](/v1/me) [z](//example.com)', 'x y z'],
  ['`</if-archive/a>`', '<code>&lt;/if-archive/a&gt;</code>'],
  ['a<br><b>b &amp; c</b>', 'a<br><b>b &amp; c</b>'],
  [
    '![map](https://example.com/a.png)',
    '<a href="https://example.com/a.png" rel="nofollow noreferrer">map</a>',
  ],
])('renders %s', async (text, html) => {
  expect(await render(text)).toBe(html);
});

it.each([
  '<script>alert(1)</script>',
  '<img src=x onerror=alert(1)>',
  '<b onclick="alert(1)">x</b>',
  '[x](javascript:alert(1)) <javascript:alert(1)>',
  '[x](data:text/html,x) ![x](data:image/png;base64,AA)',
])('makes no markup of %s', async (text) => {
  expect(await render(text)).not.toContain('<');
});

it('keeps text as text in a template', () => {
  expect(markup`<a title="${'"\''}">${['~&amp;<br>', markup`<i>`, false, 0]}</a>`.text).toBe(
    '<a title="&quot;&#39;">~&amp;amp;&lt;br&gt;<i>0</a>',
  );
});
