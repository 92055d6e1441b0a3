import { createRequire } from "node:module";
import { resolve } from "node:path";
import type TypeScript from "typescript";
import { repositoryRoot } from "./repository.ts";

/** A compiler over the sources and one in-memory file. It parses every other file only once. */
export interface SnippetService {
  ts: typeof TypeScript;
  fileName: string;
  /** Makes `source` the in-memory file's text. */
  open(source: string): TypeScript.LanguageService;
}

export function createSnippetService(): SnippetService {
  // Loaded here so that tests which never compile don't wait for the compiler to load.
  const ts: typeof TypeScript = createRequire(import.meta.url)("typescript");
  const fileName = resolve(repositoryRoot, "snippet.ts").replaceAll("\\", "/");
  const { options } = ts.parseJsonConfigFileContent(
    {
      extends: "./tsconfig.base.json",
      compilerOptions: { types: ["node"], moduleDetection: "force" },
      files: [fileName],
    },
    ts.sys,
    repositoryRoot,
  );

  let text = "";
  let version = 0;
  const readFile = (name: string): string | undefined =>
    name === fileName ? text : ts.sys.readFile(name);

  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCurrentDirectory: () => repositoryRoot,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [fileName],
    getScriptVersion: (name) => String(name === fileName ? version : 0),
    getScriptSnapshot(name) {
      const content = readFile(name);
      return content === undefined ? undefined : ts.ScriptSnapshot.fromString(content);
    },
    readFile,
  });

  return {
    ts,
    fileName,
    open(source) {
      if (source !== text) version += 1;
      text = source;
      return service;
    },
  };
}
