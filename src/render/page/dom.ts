import { plural } from '../../model/words.js';

export type Child = Node | string | false | undefined;

/**
 * The one way in which the page makes elements. Strings only ever become text
 * nodes.
 */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[K] {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    made.setAttribute(name, value);
  }
  for (const child of children) if (child) made.append(child);
  return made;
}

export const code = (text: string): HTMLElement => element('code', {}, [text]);

/** A message of ours, whose quotations stand between backticks. */
export function prose(message: string): Child[] {
  return message
    .split('`')
    .map((part, at) => (at % 2 === 1 ? code(part) : part));
}

export function limited<T>(
  items: readonly T[],
  render: (item: T) => HTMLElement,
  most = 5000,
): Child[] {
  const rest =
    items.length > most &&
    element('p', { class: 'quiet' }, [
      `And ${plural(items.length - most, 'more', 'more')}, which the command line shows.`,
    ]);
  return [...items.slice(0, most).map(render), rest];
}
