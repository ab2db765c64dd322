import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { shell, writeFiles } from './workspace.js';

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Starts a registry on loopback that takes only our names, and asks no other registry. */
export async function startRegistry(folder) {
  const open = { access: '$all', publish: '$all' };
  writeFiles(folder, {
    'package.json': { private: true },
    // JSON is YAML too.
    'config.yaml': {
      storage: './storage',
      uplinks: {},
      packages: { '@mf2kit/*': open, mf2kit: open },
      max_body_size: '100mb',
      web: { enable: false },
      log: { type: 'stdout', level: 'error' },
    },
  });
  // Later versions need Node 22.
  shell(folder, 'npm', 'install', '--ignore-scripts', 'verdaccio@~6.1');
  const host = `127.0.0.1:${await freePort()}`;
  const bin = join(folder, 'node_modules/verdaccio/bin/verdaccio');
  const server = spawn(process.execPath, [bin, '--config', 'config.yaml', '--listen', host], {
    cwd: folder,
    stdio: 'inherit',
  });
  const url = `http://${host}/`;
  for (let tries = 0; !(await fetch(`${url}-/ping`).catch(() => {}))?.ok; tries++) {
    if (server.exitCode !== null || tries > 600) throw new Error('The registry did not start.');
    await sleep(100);
  }
  return { url, host, stop: () => server.kill() };
}
