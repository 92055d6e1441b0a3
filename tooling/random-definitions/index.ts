export { Choices, decisions } from "./choices.ts";
export {
  type Definition,
  type DefinitionOptions,
  definitionFrom,
  definitions,
  type Sample,
} from "./definitions.ts";
export { DERIVED, withoutDerived } from "./derived.ts";
export { mutateBytes, mutateValue } from "./mutations.ts";
export { imports } from "./term.ts";
export { checkTrials, runSettings, type Trial } from "./trials.ts";
