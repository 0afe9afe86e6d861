/** Pieces of a continuation, which prompts and generators are made of. */
import type { Exit } from '../../core/machine/extent';
import type { Frame } from '../../core/machine/frame';
import { machine } from '../../core/machine/machine';
import { ThenFrame, onEmptyStack, type Request } from '../../core/machine/request';
import { allocate } from '../../core/meter';
import type { Value } from '../../core/values/data';

/** The frames inside the one that `exit` owns, outermost first. The stack must have been spilled. */
export function framesInside(exit: Exit | undefined): Frame[] {
  const frames: Frame[] = [];
  for (let frame = machine().frames; frame; frame = frame.next) {
    if (exit && frame instanceof ThenFrame && frame.owner === exit) break;
    frames.push(frame);
  }
  allocate(frames.length >> 2);
  return frames.reverse();
}

/** Returns `value` to copies of `frames`, laid on top of the current continuation. */
export const returnThrough = (frames: readonly Frame[], value: Value): Request =>
  onEmptyStack(() => {
    const running = machine();
    allocate(frames.length);
    for (const frame of frames) {
      const blank = Object.create(Object.getPrototypeOf(frame) as object) as Frame;
      running.frames = Object.assign(blank, frame, { next: running.frames });
      running.waiting += frame.weight;
    }
    return value;
  });
