/* eslint-disable @typescript-eslint/no-require-imports -- Only `require` can load a module on demand without waiting. */
import type { Ajv, Options } from 'ajv';

type Draft = 4 | 6 | 7 | 2019 | 2020;
type Maker = new (options: Options) => Ajv;

function makerOf(draft: Draft): Maker {
  if (draft === 4) return require('ajv-draft-04') as Maker;
  if (draft === 2019) return require('ajv/dist/2019.js') as Maker;
  return (draft === 2020 ? require('ajv/dist/2020.js') : require('ajv')) as Maker;
}

function createAjv(draft: Draft): Ajv {
  const ajv = new (makerOf(draft))({ strict: false, allErrors: true, logger: false, ownProperties: true });
  if (draft === 6) ajv.addMetaSchema(require('ajv/dist/refs/json-schema-draft-06.json') as object);
  (require('ajv-formats') as (ajv: Ajv) => void)(ajv);
  return ajv;
}

export = { createAjv };
