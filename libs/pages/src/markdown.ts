import { encodePath, TREE_ROOT_NAME } from '@playfield/formats';
import { Html } from './html';

const TREE_LINK = new RegExp(`<(/${TREE_ROOT_NAME}(?:/[^<>#\\n]*)?)(?:#([^<>\\n]*))?>`, 'y');
const BARE_TAG = /<(br) ?\/?>|<(b|i|em|strong|code|sub|sup)>([^<>]*)<\/\2>/iy;
const OUTSIDE = /^(https?:\/\/|ftp:\/\/|mailto:)/i;

/** Where a link that is not to another site leads, or nothing if it leads nowhere. */
export type Resolver = (href: string) => string | undefined;
export type Markdown = (text: string, resolve: Resolver) => Html;

let loading: Promise<Markdown> | undefined;

/**
 * Renders users' Markdown. HTML in it stays text but for a few tags without attributes, a link
 * that leads nowhere is no link, and a picture on another host becomes a link to it.
 */
export function loadMarkdown(): Promise<Markdown> {
  return (loading ??= create());
}

async function create(): Promise<Markdown> {
  const { default: markdownIt } = await import('markdown-it');
  const markdown = markdownIt({ linkify: true });
  const { escapeHtml } = markdown.utils;
  markdown.linkify.set({ fuzzyLink: false });

  markdown.inline.ruler.before('autolink', 'angle_brackets', (state, silent) => {
    if (state.src[state.pos] !== '<') return false;
    TREE_LINK.lastIndex = BARE_TAG.lastIndex = state.pos;
    const link = TREE_LINK.exec(state.src);
    const [whole, lineBreak, tag, inner = ''] = link ?? BARE_TAG.exec(state.src) ?? [];
    if (!whole || state.pos + whole.length > state.posMax) return false;
    state.pos += whole.length;
    if (silent) return true;
    if (link) {
      const [, path = '', name] = link;
      const href = encodePath(path) + (name ? `#${encodeURIComponent(name)}` : '');
      state.push('link_open', 'a', 1).attrSet('href', href);
      state.push('text', '', 0).content = whole.slice(TREE_ROOT_NAME.length + 2, -1) || '/';
      state.push('link_close', 'a', -1);
    } else {
      const text = escapeHtml(markdown.utils.unescapeAll(inner));
      state.push('html_inline', '', 0).content = lineBreak ? '<br>' : `<${tag}>${text}</${tag}>`;
    }
    return true;
  });

  return (text, resolve) => {
    const tokens = markdown.parse(text, {});
    for (const token of tokens) {
      // A page has its own first heading.
      if (token.tag === 'h1') token.tag = 'h2';
      let linked = true;
      for (const child of token.children ?? []) {
        const address = String(child.attrGet('href') ?? child.attrGet('src') ?? '');
        const isOutside = OUTSIDE.test(address);
        if (child.type === 'link_open') {
          const href = isOutside ? address : resolve(address);
          linked = href !== undefined;
          if (href !== undefined) child.attrSet('href', href);
          if (isOutside) child.attrSet('rel', 'nofollow noreferrer');
        }
        if (child.tag === 'a' && !linked) child.hidden = true;
        if (child.type !== 'image') continue;
        const source = isOutside ? undefined : resolve(address);
        const label = escapeHtml(child.content || address);
        const standIn = isOutside
          ? `<a href="${escapeHtml(address)}" rel="nofollow noreferrer">${label}</a>`
          : label;
        if (source) child.attrSet('src', source);
        else [child.type, child.content] = ['html_inline', standIn];
      }
    }
    return new Html(markdown.renderer.render(tokens, markdown.options, {}));
  };
}
