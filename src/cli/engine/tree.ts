import { readdirSync, readFileSync } from "node:fs";

interface Process {
  readonly pid: number;
  readonly parent: number;
  readonly session: number;
}

/** Kills a process that leads a session, and all that it has started. */
export function killTree(leader: number): void {
  // Its group is not enough: `timeout`, for one, puts its command into another.
  const all = processes();
  const doomed = new Set(all.filter(({ session }) => session === leader).map(({ pid }) => pid));
  for (const pid of doomed)
    for (const other of all) if (other.parent === pid) doomed.add(other.pid);
  for (const pid of [-leader, ...doomed]) {
    try {
      process.kill(pid, "SIGKILL");
    } catch {
      // It has ended by itself.
    }
  }
}

/** None on a system without /proc. */
function processes(): Process[] {
  const numbers = unlessGone(() => readdirSync("/proc"))?.filter((name) => /^\d+$/.test(name));
  return (numbers ?? []).flatMap((pid) => {
    const stat = unlessGone(() => readFileSync(`/proc/${pid}/stat`, "latin1"));
    const [, parent, , session] = stat?.slice(stat.lastIndexOf(")") + 2).split(" ") ?? [];
    return stat ? [{ pid: Number(pid), parent: Number(parent), session: Number(session) }] : [];
  });
}

function unlessGone<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
