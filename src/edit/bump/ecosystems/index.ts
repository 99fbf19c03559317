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
