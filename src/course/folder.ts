import { parse } from 'yaml';
import * as z from 'zod/mini';
import { DIALECTS, DIALECT_IDS, type DialectId } from '../dialects/ids';
import { KINDS, type Exercise, type ExerciseSummary, type TestCase } from './exercise';
import { shapeSchema } from './inputs';

/** The text of each file in an exercise's folder, by its path there. */
export type Files = ReadonlyMap<string, string>;

const names = z._default(z.array(z.string()), []);

const settingsSchema = z.strictObject({
  format: z.literal('conslab-exercise/1'),
  title: z.string(),
  kind: z.enum(KINDS),
  difficulty: z.int().check(z.minimum(1), z.maximum(5)),
  order: z.number(),
  'builds-on': names,
  examples: z._default(z.int().check(z.minimum(0)), 2),
  hints: z.array(z.string()),
  inputs: z.optional(z.strictObject({ function: z.string(), arguments: z.array(shapeSchema) })),
  forbid: names,
  wrong: z._default(z.record(z.string(), z.string()), {}),
});

export function parseYaml<T>(schema: z.ZodMiniType<T>, path: string, text: string | undefined): T {
  if (text === undefined) throw new Error(`${path} is missing`);
  let data: unknown;
  try {
    data = parse(text);
  } catch (error) {
    throw new Error(`${path}: ${(error as Error).message}`, { cause: error });
  }
  const result = schema.safeParse(data);
  if (result.success) return result.data;
  const [issue] = result.error.issues;
  const field = [
    ...(issue?.path ?? []),
    ...(issue?.code === 'unrecognized_keys' ? issue.keys : []),
  ].join('.');
  throw new Error(
    `${path}: "${field}" is ${issue?.code === 'unrecognized_keys' ? 'not a setting' : 'missing or not valid'}`,
  );
}

/** Files are written in Common Lisp's notation, in which a predicate's name ends in `-p`. */
const respell = (text: string, dialect: DialectId): string =>
  dialect === 'common-lisp' ? text : text.replace(/(?<=\w)-p(?![\w-])/g, '?');

function parseTests(path: string, text: string): TestCase[] {
  return text.split('\n').flatMap((line, index) => {
    if (/^\s*(;|$)/.test(line)) return [];
    const [, call, expected] = /^(.*\S)\s*; => (.*\S)\s*$/.exec(line) ?? [];
    if (!call || !expected)
      throw new Error(`${path}:${index + 1}: expected a call, then "; => " and its result`);
    return [{ call, expected }];
  });
}

/** One exercise's folder. Reading a part that is missing or malformed throws an error that names it. */
export class ExerciseFolder {
  readonly summary: ExerciseSummary;
  readonly settings: z.infer<typeof settingsSchema>;
  private readonly path: string;

  constructor(
    topic: { id: string; title: string },
    id: string,
    private readonly files: Files,
  ) {
    this.path = `${topic.id}/${id}`;
    this.settings = parseYaml(
      settingsSchema,
      `${this.path}/exercise.yaml`,
      files.get('exercise.yaml'),
    );
    const { title, kind, difficulty } = this.settings;
    const dialects = DIALECT_IDS.filter((dialect) =>
      files.has(`solution.${DIALECTS[dialect].endings[0]}`),
    );
    this.summary = {
      id,
      title,
      topic: topic.id,
      topicTitle: topic.title,
      kind,
      difficulty,
      dialects,
    };
  }

  inDialect(dialect: DialectId): Exercise {
    const { settings, files } = this;
    const [ending] = DIALECTS[dialect].endings;
    const text = (name: string, extension: string): string =>
      files.get(`${name}.${ending}.${extension}`) ??
      respell(this.file(`${name}.${extension}`), dialect);
    return {
      ...this.summary,
      dialect,
      statement: text('statement', 'md'),
      explanation: text('explanation', 'md'),
      hints: settings.hints.map((hint) => respell(hint, dialect)),
      starter: this.file(`starter.${ending}`),
      solution: this.file(`solution.${ending}`),
      tests: parseTests(`${this.path}/tests.txt`, text('tests', 'txt')),
      examples: settings.examples,
      buildsOn: settings['builds-on'],
      inputs: settings.inputs && {
        ...settings.inputs,
        function: respell(settings.inputs.function, dialect),
      },
      forbidden: settings.forbid,
      wrong: Object.entries(settings.wrong)
        .filter(([name]) => name.endsWith(`.${ending}`))
        .map(([name, gets]) => ({ name, gets, source: this.file(`wrong/${name}`) })),
    };
  }

  private file(name: string): string {
    const text = this.files.get(name);
    if (text === undefined) throw new Error(`${this.path}/${name} is missing`);
    return text;
  }
}
