import { assign } from '../../../../core/meter';
import type { Value } from '../../../../core/values/data';
import type { Equivalence } from '../../../../core/values/equality';
import { HashTable } from '../../../../core/values/hash-table';

interface Gap {
  readonly place: number;
  readonly older: Gap | undefined;
}

/** What `make-hash-table` was told. None of it changes how a table behaves here. */
export interface Tuning {
  readonly size: number;
  readonly rehashSize: Value;
  readonly rehashThreshold: Value;
}

/** SBCL walks a table in the order of arrival, but a new key takes the place last given up. */
export class LispHashTable extends HashTable {
  /** The place of each key. It is kept only once a key has been removed. */
  places: HashTable | undefined = undefined;
  gaps: Gap | undefined = undefined;

  constructor(
    rules: Equivalence,
    readonly tuning: Tuning,
  ) {
    super(rules);
  }

  override set(key: Value, value: Value): void {
    const { places, gaps } = this;
    if (places && places.get(key) === undefined) {
      places.set(key, gaps?.place ?? this.size);
      if (gaps) assign<LispHashTable, 'gaps'>(this, 'gaps', gaps.older);
    }
    super.set(key, value);
  }

  override delete(key: Value): boolean {
    if (this.get(key) === undefined) return false;
    const places = this.places ?? this.numberPlaces();
    const gap = { place: places.get(key) as number, older: this.gaps };
    assign<LispHashTable, 'gaps'>(this, 'gaps', gap);
    places.delete(key);
    return super.delete(key);
  }

  override clear(): void {
    if (this.places) {
      assign<LispHashTable, 'places'>(this, 'places', undefined);
      assign<LispHashTable, 'gaps'>(this, 'gaps', undefined);
    }
    super.clear();
  }

  override entries(): [key: Value, value: Value][] {
    const { places } = this;
    if (!places) return super.entries();
    // Both tables get and lose their keys together, so their entries are in step.
    const numbers = places.entries().map(([, place]) => place as number);
    return super
      .entries()
      .map((entry, index) => ({ entry, place: numbers[index] ?? Infinity }))
      .sort((left, right) => left.place - right.place)
      .map(({ entry }) => entry);
  }

  private numberPlaces(): HashTable {
    const places = new HashTable(this.rules);
    super.entries().forEach(([key], place) => places.set(key, place));
    assign<LispHashTable, 'places'>(this, 'places', places);
    return places;
  }
}
