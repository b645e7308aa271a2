// A typed array with a buffer of its own takes microseconds to make, and a sweep makes millions of
// small ones. So small ones are cut from a shared slab, as Node.js does for its Buffers.

const SLAB_BYTES = 2 ** 18;
const LARGEST_SHARED = SLAB_BYTES / 8;

interface ArrayKind<Cells> {
  readonly BYTES_PER_ELEMENT: number;
  new (length: number): Cells;
  new (buffer: ArrayBuffer, offset: number, length: number): Cells;
}

let slab = new ArrayBuffer(0);
let used = 0;

export function zeros<Cells>(Kind: ArrayKind<Cells>, length: number): Cells {
  const bytes = Math.ceil((length * Kind.BYTES_PER_ELEMENT) / 8) * 8;
  if (bytes > LARGEST_SHARED) return new Kind(length);
  if (used + bytes > slab.byteLength) [slab, used] = [new ArrayBuffer(SLAB_BYTES), 0];
  used += bytes;
  return new Kind(slab, used - bytes, length);
}
