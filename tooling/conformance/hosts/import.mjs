import { runSuite } from "../suite.mjs";
import * as library from "./library.mjs";

console.log(JSON.stringify(await runSuite(library)));
