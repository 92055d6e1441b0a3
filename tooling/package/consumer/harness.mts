// What the type tests import from their runner.
export { expectTypeOf } from "expect-type";
export declare function test(name: string, body: () => unknown): void;
export { test as describe, test as it };
