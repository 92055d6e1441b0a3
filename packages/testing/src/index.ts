export { arbitrary } from "./arbitrary.ts";
export { assertRoundTrip, type RoundTripOptions } from "./assert-round-trip.ts";
export { type ArbitraryOptions, type Override, override } from "./options.ts";
