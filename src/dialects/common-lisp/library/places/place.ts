import { limitReached } from '../../../../core/fault';
import { deep, isTask, type Task } from '../../../../core/machine/task';
import { Cons, Sym, type Value } from '../../../../core/values/data';
import { isLiteral, type Code } from '../../expander/code';
import type { Environment } from '../../expander/environment';
import { MAX_EXPANSIONS, macroexpandOnce, specialFormOf } from '../../expander/expand';
import { Form } from '../../expander/form';
import { definitionsOf } from '../../globals';
import { temporary } from '../../symbols';
import { expanderOf, type Place } from './expanders';

/** Gives each subform that needs one a temporary, and says what stands for each. */
export function holdOperands(forms: Form[]): { bindings: [Value, Code][]; operands: Code[] } {
  const bindings: [Value, Code][] = [];
  const operands = forms.map((form) => {
    if (isLiteral(form)) return form;
    const name = temporary();
    bindings.push([name, form]);
    return name;
  });
  return { bindings, operands };
}

/** A place that is read by calling its head, and written by what `write` makes. */
export function callPlace(form: Form, write: (value: Code, operands: Code[]) => Code): Place {
  const [head = null, ...args] = form.parts('setf');
  const { bindings, operands } = holdOperands(args);
  return {
    bindings,
    size: 1,
    access: [head, ...operands],
    store: (value) => write(value, operands),
  };
}

/** Temporaries for the values of a place. */
export const storesFor = ({ size }: Place): Sym[] =>
  Array.from({ length: size }, () => temporary('NEW'));

export const valuesCode = (items: Code[]): Code =>
  items.length === 1 ? (items[0] as Code) : ['values', ...items];

export const receiving = (names: Code[], value: Code, body: Code[]): Code =>
  names.length === 1
    ? ['let', [[names[0] as Code, value]], ...body]
    : ['multiple-value-bind', names, value, ...body];

function variablePlace(form: Form, operator: string): Place {
  if (definitionsOf(form.value as Sym).kind === 'constant')
    throw form.misfit(operator, 'a variable, which a constant is not');
  return { bindings: [], size: 1, access: form, store: (value) => ['setq', form, value] };
}

/** The place that a form stands for. `operator` is the macro that wants to change it. */
export function* placeOf(start: Form, environment: Environment, operator: string): Task<Place> {
  let form = start;
  for (let count = 0; count < MAX_EXPANSIONS; count++) {
    const { value } = form;
    const expander = expanderOf(value, environment);
    if (expander) {
      const place = expander(form, environment, operator);
      return isTask(place) ? yield* deep(place) : place;
    }
    const isCall = value instanceof Cons && value.car instanceof Sym;
    if (isCall ? specialFormOf(value, environment) : !(value instanceof Sym))
      throw start.misfit(operator, 'a variable or another place that can be changed');
    const expansion = yield* macroexpandOnce(value, environment);
    if (expansion !== undefined) form = new Form(expansion, form.span);
    else if (!isCall) return variablePlace(form, operator);
    else {
      const setter: Code = ['function', ['setf', value.car]];
      return callPlace(form, (item, operands) => ['funcall', setter, item, ...operands]);
    }
  }
  throw limitReached('nesting', MAX_EXPANSIONS);
}
