import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { CommandError } from './errors';

const HOST = '127.0.0.1';

/** Serves the built app to this computer alone, until the process is ended. */
export function serve(port: number): Promise<never> {
  const folder = fileURLToPath(new URL('../app/', import.meta.url));
  if (!existsSync(`${folder}index.html`))
    throw new CommandError('The app has not been built. Run "npm run build" first.');
  const setHeaders = (response: { setHeader(name: string, value: string): unknown }): void =>
    void response.setHeader('Cache-Control', 'no-cache');
  const server = createServer(sirv(folder, { etag: true, setHeaders }));
  return new Promise((_, reject) => {
    server.once('error', ({ code, message }: NodeJS.ErrnoException) => {
      const advice = `Port ${port} is in use. Conslab may be running already; if not, choose another port with --port.`;
      reject(
        new CommandError(
          code === 'EADDRINUSE' ? advice : `Cannot listen on port ${port}: ${message}`,
        ),
      );
    });
    server.listen(port, HOST, () => {
      process.stdout.write(
        `Conslab is at http://${HOST}:${(server.address() as AddressInfo).port}/\n`,
      );
    });
  });
}
