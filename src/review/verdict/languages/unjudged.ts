// Languages that are recognised but not judged. As plain data they would be
// judged wrongly: a new required field would count as a harmless addition.

import { childOf, isObject, type Value } from '../../../model/value/value.js';
import type { Language } from './language.js';

function namesVersion(value: Value | undefined, key: string): boolean {
  const version = childOf(value, key);
  return (
    (typeof version === 'string' || typeof version === 'number') &&
    /^\d/.test(String(version))
  );
}

/** Whether a value is the answer to GraphQL's introspection query. */
function isIntrospection(value: Value | undefined): boolean {
  const result = childOf(value, 'data') ?? value;
  return isObject(childOf(result, '__schema'));
}

export const UNJUDGED: Language[] = [
  { name: 'AsyncAPI', recognises: (value) => namesVersion(value, 'asyncapi') },
  { name: 'OpenRPC', recognises: (value) => namesVersion(value, 'openrpc') },
  {
    name: 'Smithy',
    recognises: (value) => namesVersion(value, 'smithy'),
    endings: ['.smithy'],
  },
  {
    name: 'GraphQL',
    recognises: isIntrospection,
    endings: ['.graphql', '.graphqls', '.gql'],
  },
  { name: 'Protocol Buffers', endings: ['.proto'] },
  { name: 'Thrift', endings: ['.thrift'] },
  { name: 'Avro IDL', endings: ['.avdl', '.avpr'] },
  { name: 'XML Schema', endings: ['.xsd'] },
  { name: 'WSDL', endings: ['.wsdl'] },
  { name: 'RAML', endings: ['.raml'] },
  { name: 'TypeSpec', endings: ['.tsp'] },
];
