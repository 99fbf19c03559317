// The user will paste this command into a shell, so it must hold no character
// that a shell would act on.

const PLAIN_REF = /^\w[\w./^~-]*$/;
const PLAIN_WORD = /^[\w.-]+$/;
const NOT_IN_A_RANGE = /[^\w .<>=^~|*+-]/g;

/**
 * The command that ports a change. `to` is `newer`, `older`, `all` or a range.
 */
export function portCommand(to: string, baseRef?: string): string {
  const isPlainRef = baseRef !== undefined && PLAIN_REF.test(baseRef);
  const command = `semverist port --base ${isPlainRef ? baseRef : 'BASE'}`;
  if (to === 'newer') return command;
  if (PLAIN_WORD.test(to)) return `${command} --to ${to}`;
  return `${command} --to '${to.replace(NOT_IN_A_RANGE, '')}'`;
}
