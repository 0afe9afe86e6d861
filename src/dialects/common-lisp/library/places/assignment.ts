import { badSyntax } from '../../../../core/fault';
import { mapTask, type Task } from '../../../../core/machine/task';
import { binding, build, derived, pairsOf, progn, type Code } from '../../expander/code';
import type { Environment } from '../../expander/environment';
import type { Form } from '../../expander/form';
import { temporary } from '../../symbols';
import type { Place } from './expanders';
import { placeOf, receiving, storesFor, valuesCode } from './place';

derived(
  'setf',
  '&rest pairs',
  'Stores each value in the place before it: a variable, a car, a slot and so on.',
  function* (parts, environment) {
    const pairs = pairsOf('setf', 'a value after each place', parts);
    const [only] = pairs;
    if (!only || pairs.length > 1) return progn(pairs.map((pair) => ['setf', ...pair]));
    const place = yield* placeOf(only[0], environment, 'setf');
    return binding(place.bindings, [place.store(only[1])]);
  },
);

/** Names to bind, and the form that gives their values. */
type Step = [names: Code[], value: Code];

/** Binds in turn, with one `let*` for each run of single values. */
function inSteps(steps: Step[], body: Code[]): Code {
  let inner = body;
  let run: Code[] = [];
  for (const [names, value] of steps.toReversed()) {
    if (names.length === 1) run.push([names[0] as Code, value]);
    else {
      inner = [build(receiving(names, value, [binding(run.reverse(), inner)]))];
      run = [];
    }
  }
  return binding(run.reverse(), inner);
}

const subformSteps = (place: Place): Step[] =>
  place.bindings.map(([name, value]) => [[name], value]);

/** The step that computes a place's new values, and the code that then stores them. */
function transfer(place: Place, value: Code): { step: Step; store: Code } {
  const names = storesFor(place);
  return { step: [names, value], store: place.store(valuesCode(names)) };
}

function* assignTogether(operator: string, parts: Form[], environment: Environment): Task<Code> {
  const pairs = pairsOf(operator, 'a value after each place', parts);
  const moves = yield* mapTask(pairs, function* ([target, value]) {
    if (operator === 'psetq') target.name(operator, "a variable's name");
    const place = yield* placeOf(target, environment, operator);
    return { place, ...transfer(place, value) };
  });
  return inSteps(
    moves.flatMap(({ place, step }) => [...subformSteps(place), step]),
    [...moves.map(({ store }) => store), null],
  );
}

derived(
  'psetf',
  '&rest pairs',
  'Computes all the values, and then stores each in its place.',
  (parts, environment) => assignTogether('psetf', parts, environment),
);

derived(
  'psetq',
  '&rest pairs',
  'Computes all the values, and then assigns each to its variable.',
  (parts, environment) => assignTogether('psetq', parts, environment),
);

/** Gives each place the value of the next, and the last one `incoming`. */
function shift(places: Place[], incoming: Code, before: Step[], result: Code): Code {
  const moves = places.map((place, index) =>
    transfer(place, places[index + 1]?.access ?? incoming),
  );
  return inSteps(
    [...places.flatMap(subformSteps), ...before, ...moves.map(({ step }) => step)],
    [...moves.map(({ store }) => store), result],
  );
}

derived(
  'rotatef',
  '&rest places',
  'Gives each place the value of the next, and the last that of the first. With two, it swaps.',
  function* (parts, environment) {
    const places = yield* mapTask(parts, (part) => placeOf(part, environment, 'rotatef'));
    return shift(places, places[0]?.access ?? null, [], null);
  },
);

derived(
  'shiftf',
  'place &rest places-and-value',
  'Gives each place the value of the next, and returns the old value of the first.',
  function* (parts, environment) {
    const incoming = parts.pop();
    const places = yield* mapTask(parts, (part) => placeOf(part, environment, 'shiftf'));
    const [first] = places;
    if (!first || !incoming) throw badSyntax('shiftf', 'a place and a value');
    const old = storesFor(first);
    return shift(places, incoming, [[old, first.access]], valuesCode(old));
  },
);

derived(
  'multiple-value-setq',
  'names form',
  'Assigns the several values of a form to variables.',
  ([names, form, extra]) => {
    if (!names || !form || extra)
      throw badSyntax('multiple-value-setq', 'a list of names and a form');
    const targets = names.parts('multiple-value-setq', 'a list of names');
    for (const target of targets) target.name('multiple-value-setq', "a variable's name");
    const first = temporary();
    const assignment = targets.length > 0 ? ['setf', ['values', ...targets], form] : form;
    return ['let', [[first, assignment]], first];
  },
);
