/** The faults of the stream functions that are written in Lisp, laid to the name that is passed. */
import { outOfRange, wrongType, type Fault } from '../../../../../core/fault';
import { isInteger } from '../../../../../core/numbers/tower';
import { VOID, type Value } from '../../../../../core/values/data';
import { shared } from '../../../registry';
import { asSymbol } from '../../../symbols';

const blaming = (who: Value, fault: Fault): Fault =>
  Object.assign(fault, { operator: asSymbol(who).name });

shared.fn('%check-stream-index', 'who index', '', (who, index) => {
  if (isInteger(index) && index >= 0) return VOID;
  throw blaming(who, wrongType('natural number', index));
});

shared.fn('%stream-too-short', 'who stream index size', '', (who, stream, index, size) => {
  throw blaming(who, outOfRange(index, Number(size), stream));
});

shared.fn('%not-a-stream', 'who value', '', (who, value) => {
  throw blaming(who, wrongType('stream', value));
});
