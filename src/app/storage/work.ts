import * as z from 'zod/mini';
import { create } from 'zustand';
import type { DialectId } from '../../dialects/ids';
import { loadRecord, onOtherTabChange, saveText } from './records';

const FORMAT = 'conslab-work/1';

const workSchema = z.looseObject({
  format: z.literal(FORMAT),
  /** Absent until the learner has changed the starter. */
  code: z.optional(z.string()),
  solved: z.boolean(),
  hints: z.int(),
  attempts: z.int(),
  /** When it was last changed, in milliseconds since 1970. */
  updated: z.number(),
});

export type Work = z.infer<typeof workSchema>;

export interface Entry {
  readonly work: Work;
  /** The last change could not be stored, and is only in this page. */
  readonly unsaved?: boolean;
  /** What was stored here, if it was damaged or written by a later version. */
  readonly unreadable?: string;
}

const BLANK: Work = { format: FORMAT, solved: false, hints: 0, attempts: 0, updated: 0 };

export const exerciseKey = (dialect: DialectId, id: string): string => `exercise/${dialect}/${id}`;
export const playgroundKey = (dialect: DialectId): string => `playground/${dialect}`;

const entries = new Map<string, Entry>();
const useRevision = create(() => 0);

function entryOf(key: string): Entry {
  let entry = entries.get(key);
  if (!entry) {
    const loaded = loadRecord(key, workSchema);
    entry =
      loaded.kind === 'found'
        ? { work: loaded.record }
        : { work: BLANK, unreadable: loaded.kind === 'unreadable' ? loaded.text : undefined };
    entries.set(key, entry);
  }
  return entry;
}

export const workOf = (key: string): Work => entryOf(key).work;

export function changeWork(key: string, change: Partial<Work>): void {
  const { work: before, unreadable } = entryOf(key);
  const work = { ...before, ...change, updated: Date.now() };
  // A record that cannot be read is put aside before anything is written over it.
  const stored = loadRecord(key, workSchema);
  const isClear =
    stored.kind !== 'unreadable' || saveText(`set-aside/${work.updated}/${key}`, stored.text);
  entries.set(key, {
    work,
    unreadable,
    unsaved: !(isClear && saveText(key, JSON.stringify(work))),
  });
  useRevision.setState((revision) => revision + 1);
}

export const useEntry = (key: string): Entry => useRevision(() => entryOf(key));

/** For a view of many records: it renders again when any of them changes. */
export function useAllWork(): typeof workOf {
  useRevision();
  return workOf;
}

// Following the other tab keeps this one from saving an older text over a newer one.
onOtherTabChange((key) => {
  if (entries.get(key)?.unsaved) return;
  entries.delete(key);
  useRevision.setState((revision) => revision + 1);
});

addEventListener('beforeunload', (event) => {
  if ([...entries.values()].some(({ unsaved }) => unsaved)) event.preventDefault();
});
