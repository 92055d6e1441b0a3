// Takes away Node's globals, and every encoding but UTF-8, before the library loads.
import { runSuite } from "../suite.mjs";

const { stdout } = process;
delete globalThis.Buffer;
delete globalThis.process;
globalThis.TextDecoder = class extends TextDecoder {
  constructor(label = "utf-8", options = {}) {
    if (!/^utf-?8$/i.test(label)) throw new RangeError(`Unsupported encoding: ${label}`);
    super(label, options);
  }
};

stdout.write(JSON.stringify(await runSuite(await import("./library.mjs"))));
