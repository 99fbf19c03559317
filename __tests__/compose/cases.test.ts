import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { checkInheritance } from '../../src/review/rules/check.js';
import { load, project, valuesOf } from '../support/trees.js';

const cases = JSON.parse(
  readFileSync(new URL('../fixtures/compose.json', import.meta.url), 'utf8'),
);

test.each(cases)(
  '$name',
  ({ files, config, composition, errors = [], warnings = [] }) => {
    const result = load(project(files, config));
    const findings = checkInheritance(result);
    expect(
      findings.filter(({ severity }) => severity === 'error'),
    ).toMatchObject(
      errors.map((error) =>
        error.file ? { ...error, file: `versions/${error.file}` } : error,
      ),
    );
    expect(findings.map(({ rule }) => rule)).toEqual(
      expect.arrayContaining(warnings),
    );
    if (!composition) return;
    expect(valuesOf(result)).toEqual(composition);
    expect(result.names).toEqual(Object.keys(composition));
  },
);
