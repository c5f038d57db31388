import { readFileSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { posix } from 'node:path';

function read(file: string): string {
  try {
    return readFileSync(file, 'utf8').trim();
  } catch {
    return '';
  }
}

/**
 * Lists the folders that may hold a cgroup's limits. A quota on any ancestor also applies, and a container's
 * mount omits the start of the path, so every contiguous part of the path is tried.
 */
function foldersOf(mount: string, group: string = ''): string[] {
  const names = group.split('/').filter(Boolean);
  const runs = names.flatMap((_, start) =>
    names.slice(start).map((_name, index) => posix.join(mount, ...names.slice(start, start + index + 1))),
  );
  return [mount, ...runs];
}

/** A container's CPU quota in cores. Node 20 does not count it in `availableParallelism`. */
function cpuQuota(): number {
  const groups = read('/proc/self/cgroup');
  const v1 = foldersOf('/sys/fs/cgroup/cpu', /^\d+:(?:\w+,)*cpu(?:,\w+)*:(.*)$/m.exec(groups)?.[1]);
  const v2 = foldersOf('/sys/fs/cgroup', /^0::(.*)$/m.exec(groups)?.[1]);
  const quotas = [
    ...v1.map((folder) => `${read(`${folder}/cpu.cfs_quota_us`)} ${read(`${folder}/cpu.cfs_period_us`)}`),
    ...v2.map((folder) => read(`${folder}/cpu.max`)),
  ];
  const cores = quotas.map((text) => {
    const [quota = 0, period = 0] = text.split(' ').map(Number);
    return quota > 0 && period > 0 ? quota / period : Infinity;
  });
  return Math.min(...cores);
}

export function usableCores(): number {
  // The quota is rounded down, because exceeding it pauses the whole process, including the event loop.
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cpuQuota())));
}

export function usableMemoryKiB(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 1024);
}
