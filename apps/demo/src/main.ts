import { FileError, readItchFile } from "./itch-file.ts";
import { summarise } from "./itch-summary.ts";
import { tour } from "./tour.ts";

const usage = `Usage: npm run demo            a tour of bytefit
       npm run demo -- FILE    a summary of a Nasdaq ITCH 5.0 file, which may be a .gz`;

const [path, ...extra] = process.argv.slice(2);

if (path === undefined) {
  for await (const line of tour()) console.log(line);
} else if (path === "--help" || path === "-h") {
  console.log(usage);
} else if (extra.length > 0 || path.startsWith("-")) {
  console.error(usage);
  process.exitCode = 2;
} else {
  try {
    console.log(await summarise(readItchFile(path)));
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    console.error(`${path}: ${error.message}`);
    process.exitCode = 1;
  }
}
