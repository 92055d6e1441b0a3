// Declarations must be able to name core's types in a project that never imports the main entry.
import { SetupConnection } from "bytefit/formats/sv2";

export const messages = { SetupConnection };
