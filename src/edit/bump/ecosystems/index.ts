// An ecosystem says where one package manager or build tool keeps a version,
// how it spells a prerelease, and which other files must follow a bump.
//
// ecosystem.ts has the interface, and elixir.ts is a small example. To add an
// ecosystem, write such a file and add it to the list below.

import { appStores } from './app-stores.js';
import { cargo } from './cargo.js';
import { cmake } from './cmake.js';
import { composer } from './composer.js';
import { dart } from './dart.js';
import { dotnet } from './dotnet.js';
import type { Ecosystem } from './ecosystem.js';
import { elixir } from './elixir.js';
import { gradle } from './gradle.js';
import { helm } from './helm.js';
import { maven } from './maven.js';
import { npm } from './npm.js';
import { plainFiles } from './plain-files.js';
import { python } from './python.js';
import { ruby } from './ruby.js';

/** A project's version is looked for in this order. */
export const ECOSYSTEMS: Ecosystem[] = [
  npm,
  composer,
  cargo,
  python,
  maven,
  helm,
  dart,
  dotnet,
  gradle,
  ruby,
  elixir,
  plainFiles,
  cmake,
  appStores,
];
