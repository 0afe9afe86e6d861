import { after, call } from '../../../../../core/machine/request';
import { makeParameter } from '../../../parameters';
import { mit } from '../../../registry';

mit.fn(
  'make-parameter',
  'value &optional converter',
  'A function that gives a value, which parameterize can change for a while.',
  (value, converter) =>
    converter === undefined
      ? makeParameter('parameter', value)
      : after(call(converter, value), (first) => makeParameter('parameter', first, converter)),
);
mit.alias('make-settable-parameter', 'make-parameter');
mit.alias('make-unsettable-parameter', 'make-parameter');
