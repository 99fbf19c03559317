import { isDeepStrictEqual } from 'node:util';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { checkInheritance } from '../../src/review/rules/check.js';
import { compose } from '../../src/source/compose/compose.js';
import { valueOf } from '../../src/source/compose/composition.js';
import { originOf } from '../../src/source/compose/origin.js';
import { diffCompositions } from '../../src/review/diff/diff.js';
import { compositionJson } from '../../src/render/composition-json.js';
import { valueAt } from '../../src/model/value/value.js';
import {
  content,
  declarations,
  filesOf,
  SEED,
  settings,
} from '../support/arbitraries.js';
import { folder } from '../support/files.js';
import { composePlainly } from '../support/plain-composer.js';
import {
  composed,
  load,
  project,
  reportOn,
  valuesOf,
} from '../support/trees.js';

const bytesOf = (composition) =>
  [...compositionJson(composition, [...composition.names.keys()])].join('');
const holds = (...parts) =>
  fc.assert(fc.property(...(parts as [never, never])), SEED);

test('the composition is what the format says, version by version', () => {
  holds(declarations, settings, (written, config) => {
    const result = composed(filesOf(written), config);
    expect(result).toEqual(
      composePlainly(written, Object.keys(result), config),
    );
  });
});

test('a folder equals the same object', () => {
  holds(declarations, settings, (written, config) => {
    const object = {};
    for (const { level, name, value } of written) {
      (level ? (object[level] ??= {}) : object)[name] = value;
    }
    const root = folder({
      'tree.json': object,
      'semverist.json': { ...config, source: 'tree.json' },
    });
    expect(bytesOf(load(root))).toBe(
      bytesOf(load(project(filesOf(written), config))),
    );
  });
});

test('any order of files gives the same bytes and findings', () => {
  holds(declarations, settings, fc.func(fc.nat()), (written, config, rank) => {
    const sorted = load(project(filesOf(written), config));
    const shuffle = (items) =>
      items.toSorted((one, other) => rank(one.file) - rank(other.file));
    const { tree } = sorted;
    const mixed = compose(
      {
        ...tree,
        levels: shuffle(tree.levels),
        declarations: shuffle(tree.declarations),
      },
      sorted.config,
    );
    expect(bytesOf(mixed)).toBe(bytesOf(sorted));
    expect(checkInheritance(mixed)).toEqual(checkInheritance(sorted));
  });
});

test('no difference means no changes', () => {
  holds(declarations, settings, (written, config) => {
    const files = filesOf(written);
    const reformatted = Object.entries(files).map(([name, text]) => [
      name,
      text && JSON.stringify(JSON.parse(text)),
    ]);
    expect(
      reportOn(files, Object.fromEntries(reformatted), config),
    ).toMatchObject({
      impact: 'none',
      changes: [],
    });
  });
});

test('the changed versions are exactly those that differ, and each change blames an edited file', () => {
  holds(declarations, declarations, settings, (written, others, config) => {
    const [before, edits] = [filesOf(written), filesOf(others.slice(0, 2))];
    const [base, head] = [
      load(project(before, config)),
      load(project({ ...before, ...edits }, config)),
    ];
    const [earlier, later] = [valuesOf(base), valuesOf(head)];
    const { versions, changes } = diffCompositions(base, head);
    const differing = head.names.filter(
      (name) => earlier[name] && !isDeepStrictEqual(earlier[name], later[name]),
    );
    expect(versions.changed).toEqual(differing);
    const edited = Object.keys(edits).map((name) =>
      `versions/${name}`.replace('/./', '/'),
    );
    for (const change of changes) {
      if (change.versions.some((version) => earlier[version])) {
        expect(edited).toContain(change.file);
      }
    }
  });
});

test('looking only where declarations differ misses no version', () => {
  const listing = fc.record(
    { $members: fc.subarray(['a', 'b', '*']), x: fc.nat(1) },
    { noNullPrototype: true },
  );
  const lists = fc.dictionary(
    fc.constantFrom('1/b.json', '1.1/h.json', '2/h.json'),
    listing,
  );
  const grouped = fc.dictionary(
    fc.constantFrom('1/g/b.json', '1.1.0/g/b.json', '1.1/h.json'),
    content.map((each) => JSON.stringify(each)),
  );
  holds(
    declarations,
    lists,
    grouped,
    fc.array(fc.nat(), { maxLength: 4 }),
    settings,
    (written, some, more, cuts, config) => {
      const files = Object.entries({
        ...filesOf(written, []),
        ...some,
        ...more,
      });
      const [base, head] = [0, 1].map((side) => {
        const dropped = cuts
          .filter((_, at) => at % 2 === side)
          .map((cut) => cut % files.length);
        return load(
          project(
            Object.fromEntries(files.filter((_, at) => !dropped.includes(at))),
            config,
          ),
        );
      });
      const [earlier, later] = [valuesOf(base), valuesOf(head)];
      expect(diffCompositions(base, head).versions.changed).toEqual(
        head.names.filter(
          (name) =>
            earlier[name] && !isDeepStrictEqual(earlier[name], later[name]),
        ),
      );
    },
  );
});

test('a declaration is redundant or unused exactly when the composition is the same without it', () => {
  holds(declarations, settings, (written, config) => {
    const whole = load(project(filesOf(written), config));
    const flagged = checkInheritance(whole).filter(
      ({ rule }) => rule === 'redundant' || rule === 'unused',
    );
    for (const declaration of whole.tree.declarations) {
      if (declaration.content.state === 'delete' || whole.names.length === 0) {
        continue;
      }
      const rest = whole.tree.declarations.filter(
        (each) => each !== declaration,
      );
      const same = isDeepStrictEqual(
        valuesOf(compose({ ...whole.tree, declarations: rest }, whole.config)),
        valuesOf(whole),
      );
      const finding = flagged.find(({ file }) => file === declaration.file);
      // An unused declaration can still be what makes its level a version.
      if (finding?.rule !== 'unused') {
        expect([declaration.file, !!finding]).toEqual([declaration.file, same]);
      }
    }
  });
});

test('every leaf is written where its origin says', () => {
  const leaves = (value, path = []) =>
    typeof value === 'object' && value !== null
      ? Object.entries(value).flatMap(([key, item]) =>
          leaves(item, [...path, key]),
        )
      : [[path, value]];
  holds(declarations, settings, (written, config) => {
    for (const cell of load(project(filesOf(written), config)).present) {
      for (const [path, leaf] of leaves(valueOf(cell))) {
        const origin = originOf(cell.stack, path);
        expect(valueAt(origin.layer.content.value, origin.path)).toBe(leaf);
      }
    }
  });
});
