import * as ir from '../../../../core/build';
import { badSyntax, refused } from '../../../../core/fault';
import { Variable, type Node } from '../../../../core/ir';
import { builtin } from '../../../../core/library/builtin';
import { mapTask, type Task } from '../../../../core/machine/task';
import { Cons } from '../../../../core/values/data';
import type { Procedure } from '../../../../core/values/procedure';
import { build, derived, type Code } from '../../expander/code';
import type { Environment } from '../../expander/environment';
import { expand, originOf } from '../../expander/expand';
import { Form } from '../../expander/form';
import { expandLambda } from '../../expander/lambda';
import { parseLambdaList } from '../../expander/lambda-list';
import { definitionsOf, parseFunctionName } from '../../globals';
import { LispClass } from '../../objects/class';
import { asClass } from '../../objects/classes';
import { Method, shapeOfParameters, type Specializer } from '../../objects/method';
import { ensureGeneric } from '../../objects/standard-generics';
import { fn, special, type SpecialForm } from '../../registry';
import { T, sym } from '../../symbols';

const MARKERS = ['&optional', '&rest', '&key', '&aux'];

/** Takes the specializers out of a method's parameters. Each is a class's name or an `eql` form. */
function splitParameters(form: Form): { plain: Form[]; specializers: Form[] } {
  const parts = form.parts('defmethod', 'a list of parameters');
  const marker = parts.findIndex(({ value }) => MARKERS.some((name) => value === sym(name)));
  const specializers: Form[] = [];
  const plain = parts.map((part, position) => {
    if (marker >= 0 && position >= marker) return part;
    const [variable = part, specializer = new Form(T), extra] =
      part.value instanceof Cons ? part.parts('defmethod') : [];
    if (extra) throw part.misfit('defmethod', 'a parameter and one class in each pair of brackets');
    specializers.push(specializer);
    return variable;
  });
  return { plain, specializers };
}

function* expandSpecializer(form: Form, environment: Environment): Task<Node> {
  const expected = 'the name of a class, or (eql …)';
  if (form.value instanceof LispClass) return ir.constant(form.value);
  if (!form.startsWith(sym('eql'))) return ir.constant(form.name('defmethod', expected));
  const [, object, extra] = form.parts('defmethod', expected);
  if (!object || extra) throw form.misfit('defmethod', expected);
  return yield* expand(object, environment);
}

/** The generic function checks the keywords, since some may be meant for other methods. */
function allowingOtherKeys(parameters: readonly Form[]): Code[] {
  const find = (marker: string): number =>
    parameters.findIndex(({ value }) => value === sym(marker));
  if (find('&key') < 0 || find('&allow-other-keys') >= 0) return [...parameters];
  const end = find('&aux') < 0 ? parameters.length : find('&aux');
  return [...parameters.slice(0, end), '&allow-other-keys', ...parameters.slice(end)];
}

/** A local function that notes whether it is used, even by way of a macro. */
class NoticedFunction {
  readonly kind = 'lexical';
  readonly parameter = new Variable();
  isUsed = false;

  get variable(): Variable {
    this.isUsed = true;
    return this.parameter;
  }
}

const expandMethod: SpecialForm = function* ([head, ...rest], outer, whole) {
  const start = rest.findIndex(({ value }) => value === null || value instanceof Cons);
  const [parameters, ...body] = start < 0 ? [] : rest.slice(start);
  if (!head || !parameters) throw badSyntax('defmethod', 'a name and then a list of parameters');
  const name = parseFunctionName(head.value) ?? head.name('defmethod');
  const qualifiers = rest.slice(0, start).map(({ value }) => value);
  const { plain, specializers } = splitParameters(parameters);
  const asList = (code: Code): Form => new Form(build(code), parameters.span);
  const shape = shapeOfParameters(parseLambdaList('defmethod', asList(plain), false));
  definitionsOf(name).function.declared = true;

  const [next, hasNext] = [new NoticedFunction(), new NoticedFunction()];
  const inner = outer
    .with('function', sym('call-next-method'), next)
    .with('function', sym('next-method-p'), hasNext);
  const lambda = ir.from(
    originOf(whole, outer),
    yield* expandLambda('defmethod', asList(allowingOtherKeys(plain)), body, inner, name),
  );
  const usesNext = next.isUsed || hasNext.isUsed;

  const define = builtin('defmethod', 'body &rest specializers', (code, given) => {
    const resolved = given.map((each, position): Specializer =>
      specializers[position]?.startsWith(sym('eql')) ? { only: each } : asClass(each),
    );
    const method = new Method({
      qualifiers,
      specializers: resolved,
      shape,
      body: code as Procedure,
      usesNext,
    });
    const implied = { ...shape, keys: shape.keys && [], allowsOtherKeys: false };
    return ensureGeneric(name, implied).addMethod(method);
  });
  return ir.call(ir.constant(define), [
    usesNext ? ir.thunk(lambda, [next.parameter, hasNext.parameter]) : lambda,
    ...(yield* mapTask(specializers, (form) => expandSpecializer(form, outer))),
  ]);
};

const PARAMETERS = 'name parameters &body body';
const DESCRIPTION = 'Defines what a generic function does for arguments of certain classes.';

special('defmethod', PARAMETERS, DESCRIPTION, expandMethod);
special('%defmethod', PARAMETERS, DESCRIPTION, expandMethod);
derived('defmethod', PARAMETERS, DESCRIPTION, (parts) => ['%defmethod', ...parts]);

const outsideMethod = (): never => {
  throw refused('it can only be used in the body of a method');
};

fn(
  'call-next-method',
  '&rest arguments',
  'In a method, calls the next most specific one.',
  outsideMethod,
);
fn('next-method-p', '', 'In a method, whether there is a next one to call.', outsideMethod);
