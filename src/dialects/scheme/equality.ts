import { Vector } from '../../core/values/data';
import { numberContents, type Equivalence } from '../../core/values/equality';
import { Str } from '../../core/values/string';

export const EQUAL: Equivalence = {
  name: 'equal',
  lists: true,
  contents(value) {
    if (value instanceof Str) return { kind: 'string', text: value.text };
    if (value instanceof Vector) return { kind: 'vector', parts: value.items };
    return numberContents(value);
  },
};
