import { PURE } from '../../../../core/library/library';
import { Char } from '../../../../core/values/data';
import { Str } from '../../../../core/values/string';
import { characterName, namedCharacter } from '../../reader/characters';
import { fn } from '../../registry';
import { asChar, designatedString } from '../../strings';

fn(
  'char-name',
  'character',
  'The name of a character that cannot be seen, such as "Space", or else nil.',
  (character) => {
    const name = characterName(asChar(character).code);
    return name === undefined ? null : new Str(name);
  },
  PURE,
);

fn(
  'name-char',
  'name',
  'The character with a name such as "Space", or nil if there is none.',
  (name) => {
    const code = namedCharacter(designatedString(name));
    return code === undefined ? null : Char.of(code);
  },
  PURE,
);
