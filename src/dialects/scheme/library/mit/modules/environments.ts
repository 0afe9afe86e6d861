import { Marker } from '../../../../../core/values/data';
import { MIT_SCHEME } from '../../../language';
import { Namespace, namespace } from '../../../expander/namespace';
import { mit } from '../../../registry';
import { asSymbol } from '../../../symbols';

const { fn, constant, predicate } = mit;

/** Stands for the program's own top level, in whichever world it is used. */
const TOP_LEVEL = new Marker('environment');

for (const name of ['system-global-environment', 'user-initial-environment'])
  constant(name, "The program's top level, for eval.", TOP_LEVEL);
for (const name of ['interaction-environment', 'nearest-repl/environment'])
  fn(name, '', "The program's top level, for eval.", () => TOP_LEVEL);
for (const name of ['environment', 'scheme-report-environment', 'null-environment'])
  fn(
    name,
    '&rest libraries',
    'A new top level with the standard names, for eval.',
    () => new Namespace(() => MIT_SCHEME),
  );

predicate(
  'environment?',
  'value',
  'Whether it is an environment.',
  (value) => value === TOP_LEVEL || value instanceof Namespace,
);

predicate(
  'environment-bound?',
  'environment name',
  'Whether a name has a meaning in an environment.',
  (environment, name) => {
    const { scope } = environment instanceof Namespace ? environment : namespace();
    const meaning = scope.lookup(asSymbol(name));
    return meaning?.kind === 'global' ? meaning.cell.value !== undefined : meaning !== undefined;
  },
  {},
);
