import { wrongType } from '../../../../../core/fault';
import { PURE } from '../../../../../core/library/library';
import { assign } from '../../../../../core/meter';
import { VOID, type Value } from '../../../../../core/values/data';
import { Box } from '../../../boxes';
import { compareBy } from '../../../equality';
import { printAs } from '../../../printer/hooks';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';

const { fn, predicate } = racket;

compareBy(Box, ({ value }) => ({ kind: 'box', parts: [value] }));
printAs(Box, ({ value }) => ({
  parts: [value],
  open: '#&',
  close: '',
  maker: 'box',
  quotable: true,
}));

function asBox(value: Value): Box {
  if (value instanceof Box) return value;
  throw wrongType('box', value);
}

fn('box', 'value', 'Makes a box that holds a value.', (value) => new Box(value), PURE);
fn(
  'box-immutable',
  'value',
  'Makes a box that cannot be changed.',
  (value) => new Box(value, true),
  PURE,
);
fn('unbox', 'box', 'The value in a box.', (box) => asBox(box).value, PURE);
predicate('box?', 'value', 'Whether it is a box.', (value) => value instanceof Box);

fn('set-box!', 'box value', 'Puts another value in a box.', (box, value) => {
  if (!(box instanceof Box) || box.immutable)
    throw wrongType(
      box instanceof Box ? 'mutable box' : 'box',
      box,
      sym('(and/c box? (not/c immutable?))'),
    );
  assign(box, 'value', value);
  return VOID;
});
