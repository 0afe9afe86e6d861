export type NewlineKind = 'linear' | 'fill' | 'miser' | 'mandatory' | 'literal';

export interface Tab {
  readonly mark: 'tab';
  readonly column: number;
  readonly step: number;
  readonly relative: boolean;
  readonly inSection: boolean;
}

/** A place in the text at which the layout has something to decide. */
export type Mark =
  | { readonly mark: 'open'; readonly linePrefix: string; readonly suffix: string }
  | { readonly mark: 'close' }
  | { readonly mark: 'newline'; readonly kind: NewlineKind }
  | { readonly mark: 'indent'; readonly from: 'block' | 'current'; readonly by: number }
  | Tab;

export const newline = (kind: NewlineKind): Mark => ({ mark: 'newline', kind });
export const indent = (from: 'block' | 'current', by: number): Mark => ({
  mark: 'indent',
  from,
  by,
});
export const CLOSE: Mark = { mark: 'close' };
export const LITERAL = newline('literal');
export const FILL = newline('fill');
export const LINEAR = newline('linear');
export const MISER = newline('miser');

/** The spaces that a tab adds at a position counted from its origin. */
export function tabWidth({ column, step, relative }: Tab, position: number): number {
  if (relative) return column + (step > 1 ? (step - ((position + column) % step)) % step : 0);
  if (position < column) return column - position;
  return step === 0 ? 0 : step - ((position - column) % step);
}
