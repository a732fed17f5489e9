import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InvalidArgumentError, type Command } from 'commander';
import sirv from 'sirv';
import { command, wholeNumber, type OutputOptions } from '../command.ts';
import { report } from '../output.ts';

const USUAL_PORT = 5173;

export default function serve(program: Command): void {
  command(program, 'serve', 'serve the page on this computer')
    .option('--port <number>', `the port (${USUAL_PORT}, or the next that is free; 0 for any)`, port)
    .action(async (options: OutputOptions & { port?: number }) => {
      // Only the files that the folder holds at the start are ever served.
      const server = createServer(sirv(pageFolder(), { etag: true, maxAge: 0 }));
      // Browser storage belongs to an address, so the port stays the same whenever it can.
      for (let wanted = options.port ?? USUAL_PORT; !(await listen(server, wanted)); wanted++)
        if (options.port !== undefined)
          throw new Error(`Port ${wanted} is in use. Choose another with --port.`);
      const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
      report(
        options,
        true,
        () => ({ url }),
        () => [`Valley is at ${url}`, 'Press Ctrl+C to stop.'],
      );
    });
}

function port(text: string): number {
  if (wholeNumber(text) > 65535) throw new InvalidArgumentError('It must be at most 65535.');
  return Number(text);
}

/** False if the port is in use. */
async function listen(server: Server, wanted: number): Promise<boolean> {
  try {
    await once(server.listen(wanted, '127.0.0.1'), 'listening');
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') return false;
    throw error;
  }
}

/** The built page lies beside the built command, whose chunks are one folder further down. */
function pageFolder(): string {
  const folder = join(dirname(fileURLToPath(import.meta.url)), '../../page');
  if (!existsSync(join(folder, 'index.html')))
    throw new Error('The page is not built. Run `npm run build` first.');
  return folder;
}
