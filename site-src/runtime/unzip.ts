export type Bytes = Uint8Array<ArrayBuffer>;

/** A host may have unzipped a file for us, or zipped it once more, so only the bytes can tell. */
export async function unzip(received: Bytes): Promise<Bytes> {
  let bytes = received;
  while (bytes[0] === 0x1f && bytes[1] === 0x8b) {
    const stream = (new Response(bytes).body as ReadableStream<Bytes>).pipeThrough(new DecompressionStream("gzip"));
    bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  }
  return bytes;
}

export async function unzipJson<Shape>(received: Bytes): Promise<Shape> {
  return JSON.parse(new TextDecoder().decode(await unzip(received)));
}
