import { BUILD_LIMITS, type Caller, DomainError, ERROR_STATUS } from '@playfield/contracts';
import { open, privilege } from '../access/access';
import { Gate } from '../access/gate';
import { BuildUploads } from '../builds/build-uploads';
import { FileForm, type FormFile } from '../files/file-form';
import type { Api, ErrorAnswer } from '../routing/api';
import type { Exchange } from '../routing/route';
import { portalError } from './errors';
import { parameter } from './fields';
import { WaitingRoom } from './waiting-room';

const ZIP_FIELD = 'zipfile';

export const uploadApi: Api = {
  routes: [
    {
      method: 'POST',
      path: '/api/v1/games/{game}/upload',
      allow: open,
      status: 201,
      handle: upload,
    },
  ],
  renderError: plainText,
};

/** The token is a field of the form, and may come after the files, which then have to wait. */
function upload(exchange: Exchange): Promise<unknown> {
  const { request, get } = exchange;
  const game = parameter(request, 'game');
  return FileForm.read(request, BUILD_LIMITS.zipBytes, (form) =>
    get(WaitingRoom).use(async (waiting) => {
      const incoming = form.files(ZIP_FIELD, 'thumbnail');
      let next = await incoming.next();
      while (!next.done && !form.fields.get('token') && !request.headers.authorization) {
        await waiting.hold(next.value);
        next = await incoming.next();
      }
      async function* files(): AsyncGenerator<FormFile> {
        yield* waiting.release();
        if (!next.done) yield next.value;
        yield* incoming;
      }
      await get(BuildUploads).publish(game, files(), ZIP_FIELD, await identify(exchange, form));
      return { status: 'success' };
    }),
  );
}

async function identify({ request, caller, get }: Exchange, form: FileForm): Promise<Caller> {
  const token = form.fields.get('token');
  if (typeof token === 'string' && token !== '')
    request.headers.authorization = `Bearer ${token.trim().replace(/^Bearer /i, '')}`;
  return { ...caller, ...(await get(Gate).admit(privilege('publish'), request, caller)) };
}

/** What is wrong with the token or the path is answered as on every other route. */
function plainText(error: DomainError): ErrorAnswer {
  if (['UNAUTHORIZED', 'BANNED', 'NOT_FOUND'].includes(error.code)) return portalError(error);
  const isStranger = error.message.startsWith('Only the authors');
  return {
    status: ERROR_STATUS[error.code],
    headers: { 'content-type': 'text/plain; charset=utf-8' },
    body: isStranger ? 'User is not author of the game' : error.message,
  };
}
