const library = { ...require("bytefit"), ...require("bytefit/stream") };

import("../suite.mjs").then(async ({ runSuite }) => {
  console.log(JSON.stringify(await runSuite(library)));
});
