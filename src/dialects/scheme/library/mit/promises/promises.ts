import { Delayed, force } from '../../../promises';
import { mit } from '../../../registry';
import { asPromise } from '../../shared/promises/promises';

mit.fn('force', 'promise', 'The value of a promise, worked out the first time only.', (promise) =>
  force(asPromise(promise)),
);

mit.fn('make-promise', 'value', 'A promise that has its value already.', (value) =>
  value instanceof Delayed ? value : new Delayed('done', value),
);
