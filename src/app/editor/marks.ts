import { StateEffect, StateField } from '@codemirror/state';
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view';
import type { Place } from '../../worker';

export interface Mark {
  readonly kind: 'mistake' | 'step';
  readonly place: Place;
}

const setMark = StateEffect.define<Mark | undefined>();

/** One expression that the tutor or the stepper is pointing at. */
export const markField = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged, state }) {
    const effect = effects.find((each) => each.is(setMark));
    if (!effect) return docChanged ? Decoration.none : decorations;
    const mark = effect.value;
    if (!mark || mark.place.end > state.doc.length || mark.place.start >= mark.place.end)
      return Decoration.none;
    return Decoration.set([
      Decoration.line({ class: `marked-line-${mark.kind}` }).range(
        state.doc.lineAt(mark.place.start).from,
      ),
      Decoration.mark({ class: `marked-${mark.kind}` }).range(mark.place.start, mark.place.end),
    ]);
  },
  provide: (field) => EditorView.outerDecorations.from(field),
});

export function showMark(view: EditorView, mark: Mark | undefined): void {
  const scroll =
    mark && mark.place.start <= view.state.doc.length
      ? [EditorView.scrollIntoView(mark.place.start, { yMargin: 40 })]
      : [];
  view.dispatch({ effects: [setMark.of(mark), ...scroll] });
}
