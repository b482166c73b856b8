import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { DataFolder, provisionDatabases } from '@playfield/launcher';
import { readSettings, required } from '@playfield/service';
import { Command } from 'commander';
import { withExample } from '../example';
import { type Deal, dealSecrets } from './deal-secrets';

const ENV_FILE = 'secrets.env';

interface Flags {
  readonly kubernetes?: boolean;
}

export function secretsCommand(): Command {
  const command = new Command('secrets')
    .description(
      'Give each container its own secrets: the PLAYFIELD_* variables that are set, and generated ones for the rest. It is safe to repeat.',
    )
    .argument('<folder>', 'where what was generated is kept; keep it safe')
    .option('--kubernetes', 'print Secrets for kubectl, rather than write a folder for each')
    .action(writeSecrets);
  return withExample(command, 'secrets ~/playfield-secrets --kubernetes | kubectl apply -f -');
}

export function provisionCommand(): Command {
  const command = new Command('provision')
    .description(
      "Make each service's role and schema on the server of PLAYFIELD_DATABASE_URL. It is safe to repeat.",
    )
    .action(provision);
  return withExample(command, 'provision');
}

function writeSecrets(path: string, { kubernetes }: Flags): void {
  const folder = DataFolder.claim(path);
  try {
    const deal = dealSecrets(process.env, folder.secrets());
    if (kubernetes) console.log(JSON.stringify(asKubernetesSecrets(deal), null, 2));
    else writeFolders(deal, join(folder.root, 'containers'));
  } finally {
    folder.release();
  }
}

function asKubernetesSecrets({ variables, files }: Deal): object {
  const items = Object.entries({ ...variables, ...files }).map(([name, stringData]) => ({
    apiVersion: 'v1',
    kind: 'Secret',
    metadata: { name: `playfield-${name}`, namespace: 'playfield' },
    stringData,
  }));
  // As in k8s/base, since `kubectl apply` would take away a label that is left out here.
  const labels = { 'pod-security.kubernetes.io/enforce': 'restricted' };
  const namespace = {
    apiVersion: 'v1',
    kind: 'Namespace',
    metadata: { name: 'playfield', labels },
  };
  return { apiVersion: 'v1', kind: 'List', items: [namespace, ...items] };
}

/** Each folder is one container's volume, read by whatever user its image runs as. */
function writeFolders({ variables, files }: Deal, root: string): void {
  const envFiles = Object.entries(variables).map(
    ([name, own]) => [name, { [ENV_FILE]: envFile(own) }] as const,
  );
  for (const [name, contents] of [...envFiles, ...Object.entries(files)]) {
    mkdirSync(join(root, name), { recursive: true });
    for (const [file, text] of Object.entries(contents))
      writeFileSync(join(root, name, file), text, { mode: 0o644 });
  }
}

function envFile(variables: Record<string, string>): string {
  const lines = Object.entries(variables).map(([name, value]) => {
    const quote = value.includes("'") ? '`' : "'";
    return `${name}=${quote}${value}${quote}\n`;
  });
  return lines.join('');
}

async function provision(): Promise<void> {
  const settings = readSettings(process.env);
  required(settings, 'databaseUrl');
  await provisionDatabases(settings, required(settings, 'secret'));
  console.log('Each service has its role and its schema.');
}
