import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

function findCheckout(folder: string): string {
  if (existsSync(join(folder, "pnpm-workspace.yaml"))) return folder;
  if (dirname(folder) === folder) throw new Error("The benchmark runs inside bytefit's checkout");
  return findCheckout(dirname(folder));
}

export const checkout: string = findCheckout(dirname(fileURLToPath(import.meta.url)));

/** For generated files. The peers can be imported from here. */
export const cache: string = join(checkout, "apps/bench/.cache");
