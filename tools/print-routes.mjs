// Prints the gateway's route table as JSON. Tests get it this way, since no app may import another.
import { loadTool } from './steps/bundle.mjs';

await loadTool('print-routes', 'apps/gateway/src/routing/print-routes.ts');
