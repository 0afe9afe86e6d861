/** What a `car` or `cdr` holds. */
export type Slot =
  | { readonly kind: 'cell'; readonly id: number }
  | { readonly kind: 'atom'; readonly text: string }
  | { readonly kind: 'empty' };

export interface HeapCell {
  /** It stays the same from step to step. */
  readonly id: number;
  readonly car: Slot;
  readonly cdr: Slot;
  /** What has just happened to it. */
  readonly news?: 'made' | 'car' | 'cdr';
}

/** A way into the heap. One with no label only keeps its cells in the picture. */
export interface Root {
  readonly id: number;
  readonly label?: string;
}

/** Cons cells at one moment. Every id that it mentions is one of its cells. */
export interface Heap {
  readonly cells: readonly HeapCell[];
  readonly roots: readonly Root[];
}
