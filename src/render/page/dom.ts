import { plural } from '../../model/words.js';

/** `false` and `undefined` are skipped, so that a child can be conditional. */
export type Child = Node | string | false | undefined;

/** A browser becomes slow when it is given more lines than this at once. */
export const MOST_LINES = 5000;

// style.css has the classes `hue-0` to `hue-5`.
const HUE_COUNT = 6;

/**
 * The only way in which the page makes elements. A string always becomes a text
 * node, so text from a file is never read as HTML.
 */
export function element<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Record<string, string> = {},
  children: readonly Child[] = [],
): HTMLElementTagNameMap[K] {
  const created = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    created.setAttribute(name, value);
  }
  for (const child of children) {
    if (child) created.append(child);
  }
  return created;
}

export function code(text: string): HTMLElement {
  return element('code', {}, [text]);
}

/** Text of less importance, in a fainter colour. */
export function quiet(
  tag: 'p' | 'div' | 'span',
  ...children: Child[]
): HTMLElement {
  return element(tag, { class: 'quiet' }, children);
}

/** The class of a colour that tells an item from its neighbours. */
export function hueClass(index: number): string {
  return `hue-${index % HUE_COUNT}`;
}

/** One of our messages, whose quotations from files stand between backticks. */
export function prose(message: string): Child[] {
  return message.split('`').map((part, index) => {
    const isQuotation = index % 2 === 1;
    return isQuotation ? code(part) : part;
  });
}

/** Renders the first items, and counts the rest. */
export function renderFirst<T>(
  items: readonly T[],
  render: (item: T) => HTMLElement,
  most = MOST_LINES,
): Child[] {
  const shown = items.slice(0, most).map(render);
  if (items.length <= most) return shown;
  const rest = plural(items.length - most, 'more', 'more');
  return [...shown, quiet('p', `And ${rest}, which the command line shows.`)];
}
