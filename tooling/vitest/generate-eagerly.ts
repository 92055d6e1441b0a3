import { configure } from "@bytefit/core";

configure({ jit: "eager" });
