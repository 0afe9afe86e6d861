import { expose } from 'comlink';
import { Engine } from '../../worker/engine';

/** A message comes back at once, where a timer would be held for 4 ms or, in a hidden tab, longer. */
function yieldTurn(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

expose(new Engine({ yieldTurn }));
