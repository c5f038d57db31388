// Installs the workspace with a pinned pnpm, so that a fresh clone needs only Node and npm.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const installedLockfile = 'node_modules/.installed-lock.yaml';
const lockfile = readFileSync('pnpm-lock.yaml', 'utf8');

if (!existsSync(installedLockfile) || readFileSync(installedLockfile, 'utf8') !== lockfile) {
  const flags = '--frozen-lockfile --prod=false --ignore-scripts --config.confirmModulesPurge=false';
  const { status } = spawnSync(`npx -y pnpm@10.34.9 install ${flags}`, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(installedLockfile, lockfile);
}
