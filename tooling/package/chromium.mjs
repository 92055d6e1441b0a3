import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { tools } from "./project.mjs";

/** The browser that `CHROMIUM` names, or else the one on the path. */
export function findChromium() {
  const folders = process.env.PATH?.split(delimiter) ?? [];
  return process.env.CHROMIUM ?? folders.map((folder) => join(folder, "chromium")).find(existsSync);
}

/**
 * Serves a script on loopback under a Content Security Policy, and returns the page's `<output>`.
 * @param {string} executablePath
 * @param {string} script
 * @param {string} policy
 * @returns {Promise<string>}
 */
export async function reportFromChromium(executablePath, script, policy) {
  const server = createServer(({ url }, response) => {
    const isScript = url === "/page.js";
    response.writeHead(200, {
      "Content-Type": `text/${isScript ? "javascript" : "html"}; charset=utf-8`,
      "Content-Security-Policy": policy,
      // Only an isolated page has SharedArrayBuffer.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    response.end(
      isScript
        ? readFileSync(script)
        : '<!doctype html><script type="module" src="/page.js"></script>',
    );
  });
  const { chromium } = createRequire(join(tools, "package.json"))("playwright-core");
  const browser = await chromium.launch({
    executablePath,
    // The browser has no business with any host but the page's.
    args: ["--disable-quic", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });
  try {
    await once(server.listen(0, "127.0.0.1"), "listening");
    const { port } = /** @type {import("node:net").AddressInfo} */ (server.address());
    const page = await browser.newPage();
    page.on("pageerror", console.error);
    await page.goto(`http://127.0.0.1:${port}/`);
    return await page.locator("output").textContent();
  } finally {
    await browser.close();
    server.close();
  }
}
