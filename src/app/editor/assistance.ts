import { autocompletion, type Completion, type CompletionSource } from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import { linter, type Diagnostic } from '@codemirror/lint';
import type { EditorState, Extension } from '@codemirror/state';
import { hoverTooltip } from '@codemirror/view';
import type { DialectId } from '../../dialects/ids';
import type { BuiltinEntry } from '../../worker';
import { ask } from '../engine/client';
import { WORD } from './language';

const builtins = new Map<DialectId, Map<string, BuiltinEntry>>();

async function builtinsOf(dialect: DialectId): Promise<Map<string, BuiltinEntry>> {
  if (!builtins.has(dialect)) {
    const entries = await ask((engine) => engine.builtins(dialect)).catch(() => undefined);
    if (entries) builtins.set(dialect, new Map(entries.map((entry) => [entry.name, entry])));
  }
  return builtins.get(dialect) ?? new Map();
}

const isInText = (state: EditorState, position: number): boolean =>
  /string|comment/.test(syntaxTree(state).resolveInner(position, -1).name);

const completeNames =
  (dialect: DialectId): CompletionSource =>
  async (context) => {
    const word = context.matchBefore(WORD);
    if (
      !word ||
      !/^[a-z*]/i.test(word.text) ||
      (word.text.length < 2 && !context.explicit) ||
      isInText(context.state, context.pos)
    )
      return null;
    const known = await builtinsOf(dialect);
    const program = (
      context.state.sliceDoc(0, word.from) + context.state.sliceDoc(word.to)
    ).replace(/"(?:[^"\\]|\\.)*"|;.*|^#lang.*/gm, ' ');
    const own = new Set(program.match(new RegExp(WORD, 'g')));
    const options: Completion[] = [
      ...[...own]
        .filter((label) => label.length > 2 && !known.has(label))
        .map((label) => ({ label, boost: 2 })),
      ...[...known.values()].map(({ name, parameters, description }) => ({
        label: name,
        detail: parameters,
        info: description,
        boost: Number(own.has(name)),
      })),
    ];
    return {
      from: word.from,
      options: options.filter(({ label }) => label.startsWith(word.text.toLowerCase())),
    };
  };

const describeOnHover = (dialect: DialectId): Extension =>
  hoverTooltip(
    async ({ state }, position) => {
      const range = state.wordAt(position);
      const entry =
        range &&
        !isInText(state, position) &&
        (await builtinsOf(dialect)).get(state.sliceDoc(range.from, range.to));
      if (!range || !entry) return null;
      const dom = Object.assign(document.createElement('div'), { className: 'builtin-help' });
      const usage = Object.assign(document.createElement('code'), {
        textContent: `${entry.name} ${entry.parameters}`,
      });
      dom.append(usage, entry.description);
      return { pos: range.from, end: range.to, above: true, create: () => ({ dom }) };
    },
    { hoverTime: 600 },
  );

/** Underlines what the tutor can prove without running the program. */
const underlineMistakes = (dialect: DialectId): Extension =>
  linter(
    async ({ state }) => {
      const { findings } = await ask((engine) =>
        engine.analyse({ dialect, text: state.doc.toString() }),
      ).catch(() => ({ findings: [] }));
      return findings.map(({ start, end, title }): Diagnostic => ({
        from: start,
        to: Math.min(end, state.doc.lineAt(start).to),
        severity: 'error',
        message: title.replaceAll('`', ''),
      }));
    },
    { delay: 900 },
  );

export const assistance = (dialect: DialectId): Extension => [
  // Nothing is selected until an arrow key is pressed, so Enter still starts a new line.
  autocompletion({
    override: [completeNames(dialect)],
    selectOnOpen: false,
    icons: false,
    activateOnTypingDelay: 250,
  }),
  describeOnHover(dialect),
  underlineMistakes(dialect),
];
