import { runSuite } from "../suite.mjs";
import * as library from "./library.mjs";

const output = document.createElement("output");
output.textContent = JSON.stringify(await runSuite(library));
document.body.append(output);
