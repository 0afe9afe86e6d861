import { refused, wrongType } from '../../../../core/fault';
import { Cons, values, type Value } from '../../../../core/values/data';
import { listFrom, toArray } from '../../../../core/values/lists';
import { conditionFault } from '../../conditions/portrait';
import { functionNameValue } from '../../globals';
import { asClass } from '../../objects/classes';
import { noMethod } from '../../objects/combination';
import { Method, type Specializer } from '../../objects/method';
import { asGeneric, generic } from '../../objects/standard-generics';
import { sym, truthValue } from '../../symbols';

function asMethod(value: Value): Method {
  if (value instanceof Method) return value;
  throw wrongType('method', value);
}

const asSpecializer = (value: Value): Specializer =>
  value instanceof Cons && value.car === sym('eql') && value.cdr instanceof Cons
    ? { only: value.cdr.car }
    : asClass(value);

generic(
  'no-applicable-method',
  'generic-function &rest arguments',
  'Is called when no method fits the arguments, and signals an error.',
  {
    t: (callee, args) => {
      throw noMethod('applicable', asGeneric(callee), args);
    },
  },
);

generic(
  'no-next-method',
  'generic-function method &rest arguments',
  'Is called when call-next-method finds none, and signals an error.',
  {
    t: (callee, method, args) => {
      const reason = 'call-next-method was used in a method of {} that has no next method';
      throw conditionFault(reason, [functionNameValue(asGeneric(callee).symbol)], {
        type: 'no-next-method-error',
        report: {
          text: 'There is no next method for the generic function\n  {}\nwhen called from method\n  {}\nwith arguments\n  {}.',
          values: [callee, method, listFrom(args)],
          isBlock: true,
          references: ['Section 7.6.6.2'],
        },
      });
    },
  },
);

generic(
  'find-method',
  'generic-function qualifiers specializers &optional errorp',
  'The method with these qualifiers and specializers.',
  {
    'generic-function': (given, qualifiers, specializers, mustExist) => {
      const owner = asGeneric(given);
      const name = functionNameValue(owner.symbol);
      const { required } = owner.shape;
      const wanted = toArray(specializers).map(asSpecializer);
      if (wanted.length !== required)
        throw refused('the methods of {} have {} specializers, unlike {}', [
          name,
          required,
          specializers,
        ]);
      const method = owner.findMethod(toArray(qualifiers), wanted);
      if (method || mustExist === null) return method ?? null;
      const reason = '{} has no method with the qualifiers {} and the specializers {}';
      throw refused(reason, [name, qualifiers, specializers]);
    },
  },
);

generic('add-method', 'generic-function method', 'Adds a method to a generic function.', {
  'generic-function method': (given, added) => {
    const [owner, method] = [asGeneric(given), asMethod(added)];
    if (method.generic && method.generic !== owner)
      throw refused('{} already belongs to another generic function', [method]);
    owner.addMethod(method);
    return given;
  },
});

generic('remove-method', 'generic-function method', 'Takes a method out of a generic function.', {
  'generic-function method': (given, method) => {
    asGeneric(given).removeMethod(asMethod(method));
    return given;
  },
});

generic(
  'compute-applicable-methods',
  'generic-function arguments',
  'The methods that fit a list of arguments, the most specific first.',
  {
    'generic-function': (given, listed) => {
      const [owner, args] = [asGeneric(given), toArray(listed)];
      if (args.length < owner.shape.required)
        throw refused('{} has too few arguments for {}', [listed, given]);
      return listFrom(owner.applicableMethods(args));
    },
  },
);

generic('method-qualifiers', 'method', 'The qualifiers of a method, such as (:before).', {
  method: (method) => listFrom(asMethod(method).qualifiers),
});

generic('function-keywords', 'method', 'The keywords of a method, and whether it allows others.', {
  method: (method) => {
    const { keys = [], allowsOtherKeys = false } = asMethod(method).shape;
    return values(listFrom(keys), truthValue(allowsOtherKeys));
  },
});
