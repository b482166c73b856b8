import { encodePath } from '@playfield/formats';
import { checkStored, httpUrl, putFile, type Store } from './store';

/** The first version of the API in which one request may put 5,000 MiB. */
const API_VERSION = '2019-12-12';

export interface AzureSettings {
  readonly account: string;
  readonly container: string;
  readonly signature: string;
  /** A suffix, or the account's whole URL. */
  readonly endpoint: string;
}

export function azureStore({ account, container, signature, endpoint }: AzureSettings): Store {
  const address = endpoint.includes('://') ? endpoint : `https://${account}.${endpoint}`;
  const root = httpUrl(address, 'az-endpoint').href.replace(/\/$/, '');
  const urlOf = (name: string): string => `${root}/${encodePath(`${container}/${name}`)}`;
  const headers = { 'x-ms-blob-type': 'BlockBlob', 'x-ms-version': API_VERSION };
  return {
    urlOf,
    async put(upload) {
      const url = `${urlOf(upload.name)}?${signature.replace(/^\?/, '')}`;
      checkStored(await putFile(url, upload, headers), root);
    },
  };
}
