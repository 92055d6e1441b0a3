import { DataError } from "../failure.ts";
import { type Chunks, peek } from "./chunks.ts";

/** JSON and hex start in ASCII, so where there is no byte-order mark the zeros tell. */
function encodingOf(head: Buffer): string {
  const start = head.toString("hex");
  if (/^(fffe0000|0000|..000000)/.test(start)) {
    throw new DataError("the text is UTF-32, or not text at all: save it as UTF-8");
  }
  if (/^(fffe|..00)/.test(start)) return "UTF-16LE";
  return /^(feff|00)/.test(start) ? "UTF-16BE" : "UTF-8";
}

/** UTF-8 or UTF-16 as pieces of text, less any byte-order mark. */
export async function* textOf(source: Chunks): AsyncGenerator<string, void, undefined> {
  const [head, chunks] = await peek(source, 4);
  const encoding = encodingOf(head);
  const decoder = new TextDecoder(encoding, { fatal: true });
  const decode = (chunk?: Uint8Array): string => {
    try {
      return decoder.decode(chunk, { stream: chunk !== undefined });
    } catch {
      throw new DataError(`the input is not ${encoding} text: if it is text, save it as UTF-8`);
    }
  };
  for await (const chunk of chunks) yield decode(chunk);
  yield decode();
}

export async function wholeText(source: Chunks): Promise<string> {
  let text = "";
  for await (const piece of textOf(source)) text += piece;
  return text;
}

const LINE_END = /\r\n?|\n/;

/** The lines that each piece completes. */
export async function* linesOf(pieces: AsyncIterable<string>): AsyncGenerator<string[], void> {
  let partial = "";
  let afterReturn = false;
  for await (const piece of pieces) {
    const lines = piece.slice(afterReturn && piece[0] === "\n" ? 1 : 0).split(LINE_END);
    if (piece) afterReturn = piece.endsWith("\r");
    lines[0] = partial + lines[0];
    partial = lines.pop() ?? "";
    yield lines;
  }
  if (partial) yield [partial];
}

/** An error at `index` of a text that starts on `firstLine`. */
export function errorAt(text: string, index: number, reason: string, firstLine = 1): DataError {
  const lines = text.slice(0, index).split(LINE_END);
  const column = (lines.at(-1)?.length ?? 0) + 1;
  return new DataError(`line ${firstLine + lines.length - 1}, column ${column}: ${reason}`);
}

/** The start of `text`, for a message. */
export function excerpt(text: string): string {
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}
