// npm runs this before it packs, and when it installs from git. It has installed by then.
import { build } from './steps/build.mjs';

await build();
