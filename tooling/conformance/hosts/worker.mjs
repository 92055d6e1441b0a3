import { runSuite } from "../suite.mjs";
import * as library from "./library.mjs";

export default { fetch: async () => Response.json(await runSuite(library)) };
