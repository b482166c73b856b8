import { DOCUMENTED_ROUTES } from '../apis';
import { openApiDocument } from './document';

process.stdout.write(`${JSON.stringify(openApiDocument(DOCUMENTED_ROUTES), null, 2)}\n`);
