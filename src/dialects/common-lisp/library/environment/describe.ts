/** What describe.lisp needs to know that no standard function tells. */
import { PURE } from '../../../../core/library/library';
import { call } from '../../../../core/machine/request';
import { listFrom } from '../../../../core/values/lists';
import { definitionsOf } from '../../globals';
import { classOf } from '../../objects/class-of';
import { layoutOf } from '../../objects/layout';
import { generic } from '../../objects/standard-generics';
import { fn } from '../../registry';
import { asSymbol, keyword, sym } from '../../symbols';

generic(
  'describe-object',
  'object stream',
  'Does the work of describe. Add a method to describe the instances of a class.',
  { t: (object, stream) => call(sym('%describe'), object, stream) },
);

fn(
  '%slot-names',
  'object allocation',
  "The names of an object's :class or :instance slots.",
  (object, allocation) => {
    const slots = [...layoutOf(classOf(object)).slots];
    const wanted = slots.filter(
      ([, { shared }]) => keyword(shared ? 'class' : 'instance') === allocation,
    );
    return listFrom(wanted.map(([name]) => name));
  },
  PURE,
);

fn(
  '%variable-kind',
  'symbol',
  'Gives :special, :constant or nil.',
  (name) => {
    const { kind } = definitionsOf(asSymbol(name));
    return kind ? keyword(kind) : null;
  },
  PURE,
);
