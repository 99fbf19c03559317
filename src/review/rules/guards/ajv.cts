/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` can load a module on demand without waiting. */
import type { Ajv, Options } from 'ajv';

type Draft = 4 | 6 | 7 | 2019 | 2020;
type AjvClass = new (options: Options) => Ajv;

function classFor(draft: Draft): AjvClass {
  if (draft === 4) return require('ajv-draft-04') as AjvClass;
  if (draft === 2019) return require('ajv/dist/2019.js') as AjvClass;
  if (draft === 2020) return require('ajv/dist/2020.js') as AjvClass;
  return require('ajv') as AjvClass;
}

/**
 * Many published patterns, such as `[a-z\_]`, are valid only without the
 * Unicode flag.
 */
function regExp(pattern: string, flags: string): RegExp {
  try {
    return new RegExp(pattern, flags);
  } catch {
    return new RegExp(pattern);
  }
}
regExp.code = 'new RegExp';

function createAjv(draft: Draft): Ajv {
  const AjvForDraft = classFor(draft);
  const ajv = new AjvForDraft({
    strict: false,
    allErrors: true,
    logger: false,
    ownProperties: true,
    // In doubles, 19.99 is no whole multiple of 0.01.
    multipleOfPrecision: 7,
    code: { regExp },
  });
  if (draft === 6) {
    ajv.addMetaSchema(
      require('ajv/dist/refs/json-schema-draft-06.json') as object,
    );
  }
  const addFormats = require('ajv-formats') as (ajv: Ajv) => void;
  addFormats(ajv);
  return ajv;
}

export = { createAjv };
