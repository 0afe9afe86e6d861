import { wrongType } from '../../core/fault';
import { allocate, meter } from '../../core/meter';
import { LispObject, type Value } from '../../core/values/data';

/** Racket's byte string, and R7RS's bytevector. */
export class Bytes extends LispObject {
  constructor(
    readonly items: Uint8Array,
    readonly immutable = false,
  ) {
    super();
    allocate(4 + (items.length >> 5));
  }

  /** Checks the size against the memory limit before it makes anything. */
  static filled(size: number, byte: number): Bytes {
    allocate(Math.floor(size / 32));
    return new Bytes(new Uint8Array(size).fill(byte));
  }

  /** From a text whose characters are all below 256. */
  static fromLatin1(text: string, immutable = false): Bytes {
    const items = new Uint8Array(text.length).map((_, index) => text.charCodeAt(index));
    return new Bytes(items, immutable);
  }

  static fromUtf8(text: string): Bytes {
    return new Bytes(new TextEncoder().encode(text));
  }

  /** One character for each byte. */
  get latin1(): string {
    allocate(this.items.length >> 3);
    return new TextDecoder('utf-16le').decode(Uint16Array.from(this.items));
  }

  /** Overwrites bytes from an index that the caller has checked. */
  write(start: number, bytes: Uint8Array): void {
    let other = bytes.slice();
    const swap = (): void => {
      const current = this.items.slice(start, start + other.length);
      this.items.set(other, start);
      other = current;
    };
    meter.watcher?.changed(this, start, swap);
    swap();
  }

  get noun(): string {
    return 'byte string';
  }
}

export function asBytes(value: Value): Bytes {
  if (value instanceof Bytes) return value;
  throw wrongType('byte string', value);
}

export const isByte = (value: Value): value is number =>
  typeof value === 'number' && value >= 0 && value < 256;

export function asByte(value: Value): number {
  if (isByte(value)) return value;
  throw wrongType('byte', value);
}
