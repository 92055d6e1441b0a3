export type Chunks = AsyncIterable<Uint8Array>;

/** The first `count` bytes, or all if there are fewer, and the chunks from their start again. */
export async function peek(source: Chunks, count: number): Promise<[head: Buffer, all: Chunks]> {
  const iterator = source[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < count) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    if (head.length) yield head;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return [head.subarray(0, count), all()];
}

export async function gather(source: Chunks): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of source) chunks.push(chunk);
  return Buffer.concat(chunks);
}
