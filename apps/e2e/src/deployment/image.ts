import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { outputOf, runProgram } from '@playfield/testing';
import { DockerfileParser } from 'dockerfile-ast';

/** Follows the Dockerfile without an engine: what it puts in the image goes under `root`. */
export async function layOutImage(root) {
  const instructions = DockerfileParser.parse(readFileSync('deploy/Dockerfile', 'utf8'))
    .getInstructions()
    .map((instruction) => ({ instruction, keyword: instruction.getKeyword() }));
  const last = instructions.findLastIndex(({ keyword }) => keyword === 'FROM');
  const all = (keyword, stage = instructions.slice(last)) =>
    stage.filter((one) => one.keyword === keyword).map(({ instruction }) => instruction);
  const words = (instruction) => instruction.getArguments().map((word) => word.getValue());

  const [[built, copied]] = all('COPY').map(words);
  for (const command of all('RUN', instructions.slice(0, last)).map(words)) {
    const mapped = command.map((word) => (word === built ? join(root, copied) : word));
    await outputOf(runProgram(mapped));
  }
  const variables = all('ENV').flatMap((instruction) => instruction.getProperties());
  return {
    env: Object.fromEntries(variables.map((variable) => [variable.getName(), variable.getValue()])),
    cwd: join(root, words(all('WORKDIR')[0])[0]),
    user: words(all('USER')[0])[0],
    entrypoint: JSON.parse(all('ENTRYPOINT')[0].getArgumentsContent()),
  };
}
