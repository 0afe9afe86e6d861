import { PURE } from '../../../../../core/library/library';
import { racket } from '../../../registry';
import { asChar } from '../../../strings';
import { sym } from '../../../symbols';
import { defineCharacterClass } from '../../shared/characters/characters';

defineCharacterClass(racket, 'char-punctuation?', 'a punctuation mark', /\p{P}/u);
defineCharacterClass(racket, 'char-symbolic?', 'a sign such as + or $', /\p{S}/u);
defineCharacterClass(racket, 'char-graphic?', 'visible', /[\p{L}\p{M}\p{N}\p{P}\p{S}]/u);
defineCharacterClass(racket, 'char-blank?', 'a space or a tab', /[\p{Zs}\t]/u);
defineCharacterClass(racket, 'char-iso-control?', 'a control code', /\p{Cc}/u);
defineCharacterClass(racket, 'char-title-case?', 'in title case', /\p{Lt}/u);

const CATEGORIES =
  'Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Ps Pe Pi Pf Pd Pc Po Sc Sm Sk So Zs Zp Zl Cc Cf Cs Co'.split(
    ' ',
  );

racket.fn(
  'char-general-category',
  'char',
  "A character's Unicode category, such as 'lu.",
  (char) => {
    const { text } = asChar(char);
    const category = CATEGORIES.find((name) => new RegExp(`\\p{${name}}`, 'u').test(text));
    return sym(category?.toLowerCase() ?? 'cn');
  },
  PURE,
);

racket.fn(
  'char-utf-8-length',
  'char',
  'How many bytes a character takes in UTF-8.',
  (char) => new TextEncoder().encode(asChar(char).text).length,
  PURE,
);
