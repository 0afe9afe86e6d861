import { Cons, Sym, type Value } from '../../../core/values/data';
import { KEYWORD, sym } from '../symbols';
import { Form, checkDistinct } from './form';

export interface Parameter {
  /** A name, or in a destructuring lambda list a pattern. */
  readonly target: Form;
  readonly initial?: Form;
  readonly supplied?: Form;
}

export interface LambdaList {
  whole?: Form;
  environment?: Form;
  readonly required: Form[];
  readonly optional: Parameter[];
  rest?: Form;
  /** Whether `rest` is marked `&body`, which matters to the layout of calls alone. */
  hasBody?: boolean;
  keys?: (Parameter & { readonly keyword: Value })[];
  allowsOtherKeys: boolean;
  readonly auxiliary: Parameter[];
}

const ORDER = ['required', '&optional', '&rest', '&key', '&allow-other-keys', '&aux'];
const MARKERS = new Set([...ORDER.slice(1), '&body', '&whole', '&environment'].map(sym));

function parseParameter(operator: string, form: Form): Parameter {
  if (!(form.value instanceof Cons)) return { target: form };
  const [target, initial, supplied, extra] = form.parts(operator);
  if (!target || extra)
    throw form.misfit(operator, 'a parameter, its default and at most one more name');
  return { target, initial, supplied };
}

function parseKey(operator: string, form: Form): Parameter & { keyword: Value } {
  const parameter = parseParameter(operator, form);
  const { target } = parameter;
  if (target.value instanceof Sym)
    return { ...parameter, keyword: KEYWORD.intern(target.value.name) };
  const [name, variable] = target.parts(operator, "a parameter's name");
  if (!name || !variable) throw target.misfit(operator, 'a keyword and a name');
  return { ...parameter, keyword: name.value, target: variable };
}

export function parseLambdaList(operator: string, form: Form, destructuring: boolean): LambdaList {
  const { parts, end } = form.split();
  if (end !== null && !destructuring) throw form.misfit(operator, 'a list of parameters');
  const list: LambdaList = { required: [], optional: [], allowsOtherKeys: false, auxiliary: [] };
  if (end !== null) list.rest = new Form(end);
  let section = 'required';
  parts.reverse();
  for (let part = parts.pop(); part; part = parts.pop()) {
    const marker =
      part.value instanceof Sym && MARKERS.has(part.value)
        ? part.value.name.toLowerCase().replace('&body', '&rest')
        : undefined;
    if (destructuring && marker === '&whole') list.whole = parts.pop();
    else if (destructuring && marker === '&environment') list.environment = parts.pop();
    else if (marker) {
      if (ORDER.indexOf(marker) <= ORDER.indexOf(section))
        throw part.misfit(operator, '&optional, &rest, &key and &aux in that order');
      section = marker;
      if (part.value === sym('&body')) list.hasBody = true;
      if (marker === '&key') list.keys = [];
      if (marker === '&allow-other-keys') list.allowsOtherKeys = true;
      if (marker === '&rest' && !(list.rest = parts.pop()))
        throw form.misfit(operator, 'a name after &rest');
    } else if (section === 'required') list.required.push(part);
    else if (section === '&optional') list.optional.push(parseParameter(operator, part));
    else if (section === '&key') list.keys?.push(parseKey(operator, part));
    else if (section === '&aux') list.auxiliary.push(parseParameter(operator, part));
    else throw part.misfit(operator, `no more names after ${section}`);
  }
  const others = [...list.optional, ...(list.keys ?? [])].map(({ target }) => target);
  checkDistinct(operator, 'parameter', [
    ...list.required,
    ...others,
    ...(list.rest ? [list.rest] : []),
  ]);
  return list;
}
