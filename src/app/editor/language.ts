import {
  HighlightStyle,
  StreamLanguage,
  indentService,
  syntaxHighlighting,
  type StringStream,
} from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import { tags } from '@lezer/highlight';
import { argumentsBeforeBody, type Conventions } from './conventions';
import { indentationAfter } from './indentation';

interface State {
  inString: boolean;
  commentDepth: number;
  /** What the next word would be: the first of a list, the name in a definition, or quoted. */
  next: 'head' | 'name' | 'quoted' | undefined;
}

export const WORD = /[^\s()[\]{}";'`,]+/;

function readString(stream: StringStream, state: State): string {
  stream.match(/^(?:[^"\\]|\\.?)*/);
  state.inString = !stream.eat('"');
  return 'string';
}

function readComment(stream: StringStream, state: State): string {
  while (state.commentDepth > 0 && !stream.eol()) {
    if (stream.match('|#')) state.commentDepth--;
    else if (stream.match('#|')) state.commentDepth++;
    else stream.next();
  }
  return 'comment';
}

function classifyWord(
  word: string,
  position: State['next'],
  state: State,
  conventions: Conventions,
): string | null {
  if (/^[-+]?(\d+\.?\d*|\.\d+)([/edf][-+]?\d+)?$/i.test(word)) return 'number';
  if (position === 'quoted' || /^[#:]/.test(word) || conventions.constants.includes(word))
    return 'atom';
  if (position === 'name') return 'variableName.definition';
  const isForm =
    argumentsBeforeBody(conventions, word) !== undefined || conventions.plainForms.includes(word);
  if (position === 'head' && isForm && /^(def|struct$)/.test(word)) state.next = 'name';
  return (position === 'head' && isForm) || (conventions.foldsCase && word.startsWith('&'))
    ? 'keyword'
    : null;
}

function readToken(stream: StringStream, state: State, conventions: Conventions): string | null {
  if (state.inString) return readString(stream, state);
  if (state.commentDepth > 0) return readComment(stream, state);
  if (stream.eatSpace()) return null;
  if (stream.match(/^(;|#lang ).*/)) return 'comment';
  const position = state.next;
  state.next = undefined;
  if (stream.match('#|')) return readComment(stream, Object.assign(state, { commentDepth: 1 }));
  if (stream.eat('"')) return readString(stream, state);
  if (stream.match(/^#\\.\w*/)) return 'string';
  if (stream.eat(/[)\]}]/)) return 'bracket';
  if (stream.eat(/[([{]/)) {
    state.next = position === 'name' ? 'name' : position === 'quoted' ? undefined : 'head';
    return 'bracket';
  }
  if (stream.match(/^(#?['`]|,@?)/)) {
    if (stream.current() === "'") state.next = 'quoted';
    return 'atom';
  }
  stream.match(WORD);
  const word = stream.current();
  return classifyWord(
    conventions.foldsCase ? word.toLowerCase() : word,
    position,
    state,
    conventions,
  );
}

const highlighting = syntaxHighlighting(
  HighlightStyle.define([
    { tag: tags.keyword, class: 'syntax-form' },
    { tag: tags.definition(tags.variableName), class: 'syntax-name' },
    { tag: [tags.atom, tags.number], class: 'syntax-literal' },
    { tag: tags.string, class: 'syntax-string' },
    { tag: tags.comment, class: 'syntax-comment' },
    { tag: tags.bracket, class: 'syntax-bracket' },
  ]),
);

export function lisp(conventions: Conventions): Extension {
  const language = StreamLanguage.define<State>({
    startState: () => ({ inString: false, commentDepth: 0, next: undefined }),
    token: (stream, state) => readToken(stream, state, conventions),
    languageData: {
      commentTokens: { line: ';;' },
      closeBrackets: { brackets: conventions.brackets },
      wordChars: '-+*/<>=!?&%_:',
    },
  });
  const indentation = indentService.of(
    (context, position) =>
      indentationAfter(context.state.sliceDoc(0, position), conventions, (offset) =>
        context.column(offset, -1),
      ) ?? null,
  );
  return [language, highlighting, indentation];
}
