/** Renders users' Markdown. HTML in it stays text, and a `javascript:` link is no link. */
export async function renderMarkdown(
  text: string,
  resolveLink: (target: string) => string = (target) => target,
): Promise<string> {
  const { default: markdownIt } = await import('markdown-it');
  const markdown = markdownIt({ linkify: true });
  const normalize = markdown.normalizeLink.bind(markdown);
  markdown.normalizeLink = (target) => normalize(resolveLink(target));
  return markdown.render(text);
}
