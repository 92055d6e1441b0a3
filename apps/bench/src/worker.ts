import { fork } from "node:child_process";

const FLAG = "--worker";

/** The modules whose exports can be called in a process of their own. */
const services = {
  lane: () => import("./race/lane.ts"),
  stream: () => import("./stream/measure.ts"),
  startup: () => import("./startup/measure.ts"),
  check: () => import("./compile-time/check.ts"),
};

/**
 * Keeps memory from depending on a process's history. The young generation starts at the size that a
 * busy program reaches. V8 does not guess which literals are long-lived, which it does in some runs
 * and not others, at several times the cost. glibc reuses large blocks, or else a copy would mostly
 * time page faults. A process that waits for its turn is not collected, which would discard its
 * optimised code.
 */
const steady = {
  flags: [
    "--expose-gc",
    "--min-semi-space-size=16",
    "--no-allocation-site-pretenuring",
    "--no-memory-reducer",
  ],
  env: { MALLOC_MMAP_THRESHOLD_: `${2 ** 25}`, MALLOC_TRIM_THRESHOLD_: `${2 ** 30}` },
};

type ServiceName = keyof typeof services;
type Service<Name extends ServiceName> = Awaited<ReturnType<(typeof services)[Name]>>;
type Method = (...args: never[]) => unknown;
type Request = { method: string; args: never[] };
type Reply = { result: unknown } | { error: string };

/** A service in another process. It takes one call at a time. */
export interface Worker<Name extends ServiceName> {
  call<Key extends keyof Service<Name>>(
    method: Key,
    ...args: Parameters<Extract<Service<Name>[Key], Method>>
  ): Promise<Awaited<ReturnType<Extract<Service<Name>[Key], Method>>>>;
  close(): void;
}

export function startWorker<Name extends ServiceName>(name: Name): Worker<Name> {
  const child = fork(process.argv[1] as string, [FLAG, name], {
    execArgv: [...process.execArgv, ...(name === "lane" ? steady.flags : [])],
    env: { ...(name === "lane" && steady.env), ...process.env },
    serialization: "advanced",
  });
  return {
    call: (method, ...args) =>
      new Promise((resolve, reject) => {
        const onExit = () => reject(new Error(`A worker ended during ${String(method)}`));
        child.once("exit", onExit).once("message", (reply: Reply) => {
          child.off("exit", onExit);
          if ("error" in reply) reject(new Error(reply.error));
          else resolve(reply.result as never);
        });
        child.send({ method, args });
      }),
    close: () => void (child.connected && child.disconnect()),
  };
}

/** Gives `use` a worker that has run nothing yet, and closes it afterwards. */
export async function inFreshProcess<Name extends ServiceName, Result>(
  name: Name,
  use: (worker: Worker<Name>) => Promise<Result>,
): Promise<Result> {
  const worker = startWorker(name);
  return use(worker).finally(worker.close);
}

/** In a process made by {@link startWorker}, starts answering calls and returns true. */
export async function serveIfWorker(): Promise<boolean> {
  const [flag, name] = process.argv.slice(2);
  if (flag !== FLAG) return false;
  const loading: Promise<object> = services[name as ServiceName]();
  process.on("message", async ({ method, args }: Request) => {
    try {
      const run: Method = Reflect.get(await loading, method);
      process.send?.({ result: await run(...args) });
    } catch (error) {
      process.send?.({ error: error instanceof Error ? error.stack : String(error) });
    }
  });
  return true;
}
