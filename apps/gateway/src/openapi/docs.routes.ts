import { open } from '../access/access';
import type { Route } from '../routing/route';
import { sendBundledFile } from '../web/bundled-files';
import { openApiDocument } from './document';

/** The API reference. Its viewer is part of the build, so it works offline. */
export function docsRoutes(documented: readonly Route[]): Route[] {
  let document: string | undefined;
  return [
    {
      method: 'GET',
      path: '/openapi.json',
      allow: open,
      handle: ({ reply }) => {
        reply.type('application/json; charset=utf-8');
        return (document ??= JSON.stringify(openApiDocument(documented)));
      },
    },
    {
      method: 'GET',
      path: '/docs',
      allow: open,
      handle: (exchange) => sendBundledFile(exchange, 'docs/index.html'),
    },
    {
      method: 'GET',
      path: '/docs/{file}',
      allow: open,
      handle: (exchange) => {
        const { file } = exchange.request.params as { file: string };
        return sendBundledFile(exchange, `docs/${file}`);
      },
    },
  ];
}
