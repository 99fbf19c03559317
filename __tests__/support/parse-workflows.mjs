// Reads { name: text } as JSON on standard input, and prints what GitHub's own
// parser finds wrong.
import { register } from 'node:module';
import { json } from 'node:stream/consumers';

// The parser is published for bundlers: it imports JSON without the attribute
// that Node demands.
const hook = `export const load = (url, context, next) =>
  next(url, url.endsWith('.json') ? { ...context, importAttributes: { type: 'json' } } : context);`;
register(`data:text/javascript,${encodeURIComponent(hook)}`);
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } =
  await import('@actions/workflow-parser');
const { parseAction } =
  await import('@actions/workflow-parser/actions/action-parser');

const faults = [];
for (const [name, content] of Object.entries(await json(process.stdin))) {
  const isAction = name === 'action.yml';
  const { context, value } = (isAction ? parseAction : parseWorkflow)(
    { name, content },
    new NoOperationTraceWriter(),
  );
  // Converting checks what the schema cannot, such as `needs` and `if`.
  if (!isAction && value) await convertWorkflowTemplate(context, value);
  faults.push(...context.errors.getErrors().map(({ message }) => message));
}
console.log(JSON.stringify(faults));
