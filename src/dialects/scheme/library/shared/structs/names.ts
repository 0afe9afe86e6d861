import { Syntax } from '../../../expander/syntax';
import { sym } from '../../../symbols';

/** Another identifier, which whoever wrote `like` can see. */
export const identifierLike = (like: Syntax, name: string): Syntax =>
  new Syntax(sym(name), like.span, like.context);
