import { badSyntax } from '../../../../../core/fault';
import { MISSING } from '../../../../../core/values/data';
import { expandLambda } from '../../../expander/lambda';
import type { Syntax } from '../../../expander/syntax';
import type { Template } from '../../../expander/template';
import { mit } from '../../../registry';

mit.special(
  'named-lambda',
  '(name parameter ...) body ...',
  'Makes a function that prints with a name.',
  ([formals, ...body], scope) => {
    const { parts: [name, ...parts] = [], end } = formals?.split() ?? {};
    if (!name?.symbol) throw badSyntax('named-lambda', 'a name and parameters in brackets');
    return expandLambda('named-lambda', { parts, end }, body, scope, name.symbol.name);
  },
);

mit.predicate(
  'default-object?',
  'parameter',
  'Whether an optional parameter was given no argument.',
  (value) => value === MISSING,
);

for (const operator of ['cut', 'cute']) {
  mit.macro(
    operator,
    'function part ...',
    'Makes a function of the parts that are written <>.',
    (form) => {
      const parts: Syntax[] = form.parts(operator).slice(1);
      const hasRest = parts.at(-1)?.symbol?.name === '<...>';
      const slots: string[] = [];
      const early: Template[] = [];
      const call = parts.slice(0, hasRest ? -1 : undefined).map((part, index): Template => {
        const name = `part ${index}`;
        if (part.symbol?.name === '<>') slots.push(name);
        else if (operator === 'cute') early.push([name, part]);
        else return part;
        return name;
      });
      const open = ['lambda', [...slots, '#!rest', 'rest'], ['apply', ...call, 'rest']];
      return ['let', early, hasRest ? open : ['lambda', slots, call]];
    },
  );
}

mit.auxiliary('<>', 'In cut, stands for an argument.');
mit.auxiliary('<...>', 'In cut, stands for all the remaining arguments.');
