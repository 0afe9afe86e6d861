import { builtinParameter } from '../../../parameters';
import { racket } from '../../../registry';
import { sym } from '../../../symbols';

racket.constant(
  'json-null',
  "The parameter for the value that stands for JSON's null.",
  builtinParameter('json-null', () => sym('null')),
);
