import type { ReactNode } from 'react';

/** The tutor's sentences, in which only backticks mean anything. The learner's text stays text. */
export function Prose({ text }: { text: string }): ReactNode {
  return text
    .split(/(`` .*? ``|`[^`]+`)/s)
    .map((piece, index) =>
      index % 2 === 0 ? (
        piece
      ) : (
        <code key={index}>{piece.startsWith('``') ? piece.slice(3, -3) : piece.slice(1, -1)}</code>
      ),
    );
}
