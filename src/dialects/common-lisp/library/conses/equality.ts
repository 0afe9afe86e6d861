import { PURE, means } from '../../../../core/library/library';
import { isSameAtom } from '../../../../core/values/equality';
import { isEqual, isEqualp } from '../../equality';
import { predicate } from '../../registry';

predicate(
  'eql',
  'a b',
  'Whether they are the same object, or numbers of one type and value.',
  isSameAtom,
  means('same-atom'),
);
predicate(
  'equal',
  'a b',
  'Whether they are eql, or lists or strings with equal contents.',
  isEqual,
  means('same-contents'),
);
predicate(
  'equalp',
  'a b',
  'Like equal, but ignores case and number types, and looks into arrays and structures.',
  isEqualp,
  PURE,
);
