import * as ops from '@playfield/contracts';
import { anyone, privilege, user } from '../access/access';
import { type Route, route } from '../routing/route';

const publish = privilege('publish');
const comment = privilege('comment');

export const contentRoutes: Route[] = [
  route('POST', '/v1/contents', ops.createContent, { allow: publish, status: 201 }),
  route('GET', '/v1/contents', ops.listContents, { allow: anyone }),
  route('GET', '/v1/contents/{id}', ops.getContent, { allow: anyone }),
  route('PATCH', '/v1/contents/{id}', ops.updateContent, { allow: publish }),
  route('DELETE', '/v1/contents/{id}', ops.deleteContent, { allow: user, status: 204 }),
  route('PUT', '/v1/contents/{id}/starred', ops.starContent, { allow: privilege('moderate') }),
  route('PUT', '/v1/contents/{id}/authors/{user_id}', ops.addCoAuthor, {
    allow: publish,
    status: 204,
  }),
  route('DELETE', '/v1/contents/{id}/authors/{user_id}', ops.removeCoAuthor, {
    allow: user,
    status: 204,
  }),
  route('PUT', '/v1/contents/{id}/items', ops.setCollectionItems, { allow: publish, status: 204 }),
  route('GET', '/v1/contents/{id}/items', ops.listCollectionItems, { allow: anyone }),

  route('PUT', '/v1/contents/{id}/favorite', ops.addFavorite, { allow: user }),
  route('DELETE', '/v1/contents/{id}/favorite', ops.removeFavorite, { allow: user }),
  route('PUT', '/v1/contents/{id}/vote', ops.castVote, { allow: comment }),
  route('DELETE', '/v1/contents/{id}/vote', ops.removeVote, { allow: user }),

  route('POST', '/v1/contents/{id}/comments', ops.addComment, { allow: comment, status: 201 }),
  route('GET', '/v1/contents/{id}/comments', ops.listComments, { allow: anyone }),
  route('POST', '/v1/statuses', ops.addStatus, { allow: comment, status: 201 }),
  route('GET', '/v1/users/{user_id}/statuses', ops.listStatuses, { allow: anyone }),
  route('PATCH', '/v1/posts/{id}', ops.editPost, { allow: comment }),
  route('DELETE', '/v1/posts/{id}', ops.deletePost, { allow: user, status: 204 }),

  route('GET', '/v1/licenses', ops.listLicenses, { allow: anyone }),
  route('POST', '/v1/licenses', ops.addLicense, { allow: publish, status: 201 }),
  route('GET', '/v1/gamemodes', ops.listGamemodes, { allow: anyone }),
  route('POST', '/v1/gamemodes', ops.addGamemode, { allow: publish, status: 201 }),
];
