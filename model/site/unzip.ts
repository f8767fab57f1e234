export type Bytes = Uint8Array<ArrayBuffer>;

export const isZipped = (bytes: Bytes): boolean => bytes[0] === 0x1f && bytes[1] === 0x8b;

async function through(bytes: Bytes, transform: CompressionStream | DecompressionStream): Promise<Bytes> {
  const stream = (new Response(bytes).body as ReadableStream<Bytes>).pipeThrough(transform);
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export const zip = (bytes: Bytes): Promise<Bytes> => through(bytes, new CompressionStream("gzip"));

/** A host may have unzipped a file for us, or zipped it once more, so only the bytes can tell. */
export async function unzip(received: Bytes): Promise<Bytes> {
  let bytes = received;
  while (isZipped(bytes)) bytes = await through(bytes, new DecompressionStream("gzip"));
  return bytes;
}

export async function unzipJson<Shape>(received: Bytes): Promise<Shape> {
  return JSON.parse(new TextDecoder().decode(await unzip(received)));
}
