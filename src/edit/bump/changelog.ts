import { escapeRegex } from '../../model/words.js';
import { lineEndOf } from '../../model/value/lines.js';

export interface Section {
  version: string;
  /** As YYYY-MM-DD. */
  date: string;
  notes: string;
  /** A version that was planned earlier and never released. Its section becomes this one. */
  supersedes?: string;
}

function headingOf(version: string): RegExp {
  return new RegExp(String.raw`^((?:#{1,3} +)?(?:[Vv]ersion )?\[?v?)${escapeRegex(version)}(?![\w+-]|\.\w)`);
}

/** The changelog with a section for a version. What is written already is never lost. */
export function withSection(text: string, { version, date, notes, supersedes }: Section): string {
  const end = lineEndOf(text);
  const lines = text.trim() === '' ? ['# Changelog\n'] : text.split(/(?<=\n)/);
  const block = (items: string[]): string => items.map((item) => item + end).join('');
  const items = notes.split('\n').filter(Boolean);
  const isHeading = (line: string, at: number): boolean =>
    line.startsWith('#') || /^[-=]{3,}\s*$/.test(lines[at + 1] ?? '');
  const startsVersion = (line: string, at: number): boolean =>
    /^(?:#{1,3} +)?(?:version )?\[?v?\d+\.\d/i.test(line) && isHeading(line, at);
  const startOf = (name: string): number =>
    lines.findIndex((line, at) => isHeading(line, at) && headingOf(name).test(line));
  if (startOf(version) >= 0) return text;

  const earlier = supersedes === undefined ? -1 : startOf(supersedes);
  if (earlier >= 0) {
    const next = lines.findIndex(
      (line, at) => at > earlier && (/^#{1,2} /.test(line) || startsVersion(line, at)),
    );
    const body = lines.slice(earlier, next < 0 ? undefined : next);
    const last = earlier + body.findLastIndex((line) => line.trim() !== '');
    const fresh = items.filter((item) => !body.some((line) => line.trimEnd() === item));
    lines[earlier] = (lines[earlier] as string).replace(
      headingOf(supersedes as string),
      (_, start: string) => start + version,
    );
    lines[last] = (lines[last] as string).replace(/\r?\n$|$/, end) + block(fresh);
    return lines.join('');
  }

  const newest = lines.findIndex(startsVersion);
  const [, marks = '##', bracket] = /^(#+) +(\[)?/.exec(lines[newest] ?? '') ?? [];
  const section = block([
    `${marks} ${bracket ? `[${version}]` : version} - ${date}`,
    ...(items.length > 0 ? ['', ...items] : []),
  ]);
  if (newest >= 0) return lines.toSpliced(newest, 0, section + end).join('');
  const whole = lines.join('');
  return whole + (/\n\r?\n$/.test(whole) ? '' : whole.endsWith('\n') ? end : end + end) + section;
}
