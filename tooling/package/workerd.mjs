import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";

/**
 * Starts workerd on a free loopback port, and returns its answer to one request.
 * @param {string} executable
 * @param {string} config
 */
export async function reportFromWorkerd(executable, config) {
  const child = spawn(executable, ["serve", config, "--control-fd=1"], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const closed = once(child, "close");
  try {
    for await (const line of createInterface(child.stdout)) {
      const { event, port } = JSON.parse(line);
      if (event !== "listen") continue;
      const signal = AbortSignal.timeout(60_000);
      return await (await fetch(`http://127.0.0.1:${port}/`, { signal })).text();
    }
    throw new Error("workerd stopped before it listened");
  } finally {
    child.kill("SIGKILL");
    await closed;
  }
}
