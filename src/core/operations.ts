/**
 * What a built-in means, whatever a dialect calls it. The compiler writes a fast path for most of
 * these, and the tutor reasons with them, so a built-in may claim one only if it agrees with the
 * fast path in `compiler/inline.ts`.
 */
export type Operation =
  | 'add'
  | 'subtract'
  | 'multiply'
  | 'increment'
  | 'decrement'
  | 'quotient'
  | 'remainder'
  | 'modulo'
  | 'equal-numbers'
  | 'less'
  | 'greater'
  | 'at-most'
  | 'at-least'
  | 'is-zero'
  | 'is-positive'
  | 'is-negative'
  | 'is-even'
  | 'is-odd'
  | 'cons'
  | 'list'
  | 'is-empty'
  | 'is-pair'
  | 'is-atom'
  | 'not'
  | 'identical'
  | 'same-atom'
  | 'same-contents'
  | 'vector-item'
  /** Takes a list apart along a path that reads as in `cadr`. */
  | `c${string}r`
  /** The same, but only on a proper list. */
  | `list-c${string}r`
  /** Takes a field out of a structure. */
  | 'field'
  /** Writes to an output stream and does nothing else. */
  | 'print'
  /** Raises an error, so it does not return. */
  | 'raise';

/** The path of an operation that takes a list apart, such as "ad" for `cadr` and `second`. */
export const accessorPath = (operation: Operation | undefined): string | undefined =>
  /^(?:list-)?c([ad]+)r$/.exec(operation ?? '')?.[1];
