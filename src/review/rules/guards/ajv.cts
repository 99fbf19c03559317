/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` can load a module on demand without waiting. */
import type { Ajv, Options } from 'ajv';

type Draft = 4 | 6 | 7 | 2019 | 2020;
type Maker = new (options: Options) => Ajv;

function makerOf(draft: Draft): Maker {
  if (draft === 4) return require('ajv-draft-04') as Maker;
  if (draft === 2019) return require('ajv/dist/2019.js') as Maker;
  return (
    draft === 2020 ? require('ajv/dist/2020.js') : require('ajv')
  ) as Maker;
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
  const ajv = new (makerOf(draft))({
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
  (require('ajv-formats') as (ajv: Ajv) => void)(ajv);
  return ajv;
}

export = { createAjv };
