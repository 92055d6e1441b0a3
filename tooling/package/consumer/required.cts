import bytefit = require("bytefit");

export = bytefit;
