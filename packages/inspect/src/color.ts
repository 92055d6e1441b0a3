interface Host {
  readonly process?: {
    readonly stdout?: { readonly isTTY?: boolean };
    readonly env?: Readonly<Record<string, string | undefined>>;
  };
}

/** Whether standard output can be seen to be a terminal that wants colour. */
export function wantsColor(): boolean {
  const { process } = globalThis as Host;
  return !!process?.stdout?.isTTY && !process.env?.NO_COLOR && process.env?.TERM !== "dumb";
}

/** ANSI styles. Red is kept for the fault. */
export const FIELD_STYLES: readonly string[] = ["36", "33", "32", "35", "34"];
export const DIM = "2";
export const BOLD = "1";
export const FAULT = "1;31";
export const FAULTY_BYTE = "1;7;31";

export type Paint = (style: string, text: string) => string;

export function painter(color: boolean): Paint {
  return (style, text) => (color && text ? `\x1b[${style}m${text}\x1b[0m` : text);
}
