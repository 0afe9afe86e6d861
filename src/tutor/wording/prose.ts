import { spanText, type Span } from '../../core/source';

/** Marks text as code, as Markdown does. A backquote inside it needs the longer fence. */
export const code = (text: string): string =>
  text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``;

export const shorten = (text: string, length: number): string =>
  text.length > length ? `${text.slice(0, length - 1).trimEnd()}…` : text;

export const oneLine = (text: string): string => text.replace(/\s+/g, ' ');

/** The learner's own words, short enough for a sentence. */
export const quote = (span: Span): string => code(shorten(oneLine(spanText(span)), 60));

export const lineOf = (span: Span): number => span.source.lineAt(span.start);

export const counted = (count: number, noun: string): string =>
  `${count === 0 ? 'no' : count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

export const withArticle = (noun: string): string =>
  `${/^[aeiou]/i.test(noun) ? 'an' : 'a'} ${noun}`;

export const alternatives = (items: readonly string[]): string =>
  new Intl.ListFormat('en', { type: 'disjunction' }).format(items);

export const capitalise = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
