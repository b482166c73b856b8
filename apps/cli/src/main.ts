import { DomainError } from '@playfield/contracts';
import { PlayfieldError } from '@playfield/sdk';
import { loadEnvFile, SetupError } from '@playfield/service';
import { program } from './program';

async function main(): Promise<void> {
  loadEnvFile();
  await program.parseAsync();
}

main().catch((error: unknown) => {
  const worded = [SetupError, DomainError, PlayfieldError].some((kind) => error instanceof kind);
  console.error(worded ? (error as Error).message : error);
  process.exit(1);
});
