import { adviser } from '../options/ignored';

/** Up to this length a Buffer is copied, which covers keys. A longer one is read when it is sent. */
const LONGEST_COPY = 512;

/**
 * Makes wire arguments the client's own: short Buffers are replaced by copies, so that the caller may
 * use them again at once. Returns why the arguments cannot be sent, if so, never with a user's value.
 * `params` are those of the call that made them.
 */
export function adopt(args: unknown[], params?: unknown[]): string | undefined {
  for (let index = 0; index < args.length; index++) {
    const value = args[index];
    if (typeof value === 'string' || typeof value === 'bigint') continue;
    if (typeof value === 'number' && !Number.isNaN(value)) continue;
    if (!isBytes(value)) {
      const name = adviser?.nameField(args[index - 1], params) ?? nameOf(args, index);
      return `${name} is ${describe(value)}, not a string, Buffer, number or bigint`;
    }
    // A Buffer that was transferred has no length, and must not pass for an empty one when it is sent.
    if (value.length > 0 && value.length <= LONGEST_COPY) args[index] = Buffer.from(value);
  }
  return args.length === 0 ? 'there is no command to send' : undefined;
}

function nameOf(args: readonly unknown[], index: number): string {
  return `argument ${index}${index > 0 ? ` of ${String(args[0]).toUpperCase()}` : ''}`;
}

function describe(value: unknown): string {
  if (value === undefined || value === null || typeof value === 'number') return String(value);
  return `of type ${Array.isArray(value) ? 'array' : typeof value}`;
}

/** Not `instanceof`, which fails for values from another realm, as under Jest. */
function isBytes(value: unknown): value is Uint8Array {
  return ArrayBuffer.isView(value) && (value as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}
