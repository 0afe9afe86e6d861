import * as z from 'zod/mini';
import { ExerciseFolder, parseYaml, type Files } from './folder';

const topicSchema = z.strictObject({ title: z.string(), order: z.number() });

/** Reads a tree of `<topic>/topic.yaml` and `<topic>/<id>/…`, in the order of the course. */
export function readLibrary(tree: Files): ExerciseFolder[] {
  const topics = new Map<string, Map<string, Map<string, string>>>();
  for (const [path, text] of tree) {
    const [topic = '', id = '', ...rest] = path.split('/');
    if (rest.length === 0) continue;
    const exercises = topics.get(topic) ?? new Map<string, Map<string, string>>();
    topics.set(
      topic,
      exercises.set(id, (exercises.get(id) ?? new Map<string, string>()).set(rest.join('/'), text)),
    );
  }
  return [...topics]
    .map(([id, exercises]) => ({
      id,
      exercises,
      ...parseYaml(topicSchema, `${id}/topic.yaml`, tree.get(`${id}/topic.yaml`)),
    }))
    .sort((a, b) => a.order - b.order)
    .flatMap((topic) =>
      [...topic.exercises]
        .map(([id, files]) => new ExerciseFolder(topic, id, files))
        .sort((a, b) => a.settings.order - b.settings.order),
    );
}

const bundled = import.meta.glob<string>('../../exercises/*/**/*', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The exercises that ship with Conslab. */
export const library = readLibrary(
  new Map(
    Object.entries(bundled).map(([path, text]) => [path.replace('../../exercises/', ''), text]),
  ),
);
