function canGenerateCode(): boolean {
  try {
    new Function("");
    return true;
  } catch {
    return false;
  }
}

/** False in the run where `new Function` throws. For `test.runIf` and `test.skipIf`. */
export const codeGenerationAllowed: boolean = canGenerateCode();
