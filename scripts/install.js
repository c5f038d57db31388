// Installs the workspace with a pinned pnpm, so that a fresh clone needs only Node and npm.
// Given the name of one of its packages, it installs only that and the root, which builds the library.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';

const [only] = process.argv.slice(2);
const marker = 'node_modules/.installed-lock.yaml';
const everything = readFileSync('pnpm-lock.yaml', 'utf8');
const wanted = only ? `# Only ${only}\n${everything}` : everything;

if (!existsSync(marker) || ![everything, wanted].includes(readFileSync(marker, 'utf8'))) {
  rmSync(marker, { force: true });
  const filter = only ? `--filter ${only} --filter saltcellar` : '';
  const command = `npx -y pnpm@10.34.9 install --frozen-lockfile --prod=false --ignore-scripts ${filter}`;
  const { status } = spawnSync(command, { shell: true, stdio: 'inherit' });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(marker, wanted);
}
