/** Not `instanceof`, which fails for values from another realm, as under Jest. */
export function isFloat32Array(value: unknown): value is Float32Array {
  return (
    ArrayBuffer.isView(value) && (value as Float32Array)[Symbol.toStringTag] === 'Float32Array'
  );
}

/**
 * A vector as the servers read it: little-endian 32-bit floats. It is a copy, so the caller may
 * fill the array again while the command waits to be written.
 */
export function vectorBytes(vector: Float32Array): Buffer {
  const bytes = Buffer.allocUnsafe(vector.byteLength);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let index = 0; index < vector.length; index++) {
    view.setFloat32(index * vector.BYTES_PER_ELEMENT, vector[index], true);
  }
  return bytes;
}
