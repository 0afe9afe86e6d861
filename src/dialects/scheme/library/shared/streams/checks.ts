/** The faults of the stream functions that are written in Lisp, laid to the name that is passed. */
import { outOfRange, wrongType } from '../../../../../core/fault';
import { isInteger } from '../../../../../core/numbers/tower';
import { VOID } from '../../../../../core/values/data';
import { shared } from '../../../registry';
import { laidTo } from '../lists/checks';

shared.fn('%check-stream-index', 'who index', '', (who, index) => {
  if (isInteger(index) && index >= 0) return VOID;
  throw laidTo(who, wrongType('natural number', index));
});

shared.fn('%stream-too-short', 'who stream index size', '', (who, stream, index, size) => {
  throw laidTo(who, outOfRange(index, Number(size), stream));
});

shared.fn('%not-a-stream', 'who value', '', (who, value) => {
  throw laidTo(who, wrongType('stream', value));
});
