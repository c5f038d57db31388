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

/** A container's CPU quota in cores. Node 20 does not count it in `availableParallelism`. */
function cpuQuota(): number {
  const quotas = [
    `${read('/sys/fs/cgroup/cpu/cpu.cfs_quota_us')} ${read('/sys/fs/cgroup/cpu/cpu.cfs_period_us')}`,
  ];
  // With cgroup v2, a quota on any ancestor binds too.
  for (
    let group = /^0::(\/.*)$/m.exec(read('/proc/self/cgroup'))?.[1] ?? '/';
    ;
    group = posix.dirname(group)
  ) {
    quotas.push(read(posix.join('/sys/fs/cgroup', group, 'cpu.max')));
    if (group === '/') break;
  }
  const cores = quotas.map((text) => {
    const [quota = 0, period = 0] = text.split(' ').map(Number);
    return quota > 0 && period > 0 ? quota / period : Infinity;
  });
  return Math.min(...cores);
}

export function usableCores(): number {
  // Rounded down: overrunning a quota pauses the whole process, event loop included.
  return Math.max(1, Math.min(availableParallelism(), Math.floor(cpuQuota())));
}

export function usableMemoryKiB(): number {
  return Math.floor(Math.min(totalmem(), process.constrainedMemory() || Infinity) / 1024);
}
