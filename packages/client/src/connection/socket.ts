import { connect, isIP, type Socket } from 'node:net';
import type { Duplex } from 'node:stream';
import type { Settings } from '../options/settings';
import { HAS_PROCESS, nextTick } from '../runtime';

/** Every socket reads into this one buffer: a read is decoded before the next one starts. */
let readBuffer: Buffer | undefined;

export interface OpeningSocket {
  readonly socket: Duplex & Partial<Pick<Socket, 'ref' | 'unref'>>;
  /** The event that says it is open, unless it already is. */
  readonly opensWith?: string;
}

/** Starts to open a socket. `onRead` has to be done with the bytes when it returns. */
export async function openSocket(
  settings: Settings,
  onRead: (bytes: Buffer, length: number) => void,
): Promise<OpeningSocket> {
  const { address } = settings;
  // An in-memory stream may answer from within `write`, which the decoder must not see.
  const onData = (bytes: Buffer): void => nextTick(onRead, bytes, bytes.length);
  if (settings.connector) {
    const socket = await settings.connector(address);
    socket.on('data', onData);
    return { socket, opensWith: (socket as Socket).connecting ? 'connect' : undefined };
  }

  const buffer = (readBuffer ??= Buffer.allocUnsafeSlow(256 * 1024));
  const callback = (length: number): boolean => {
    onRead(buffer, length);
    return true;
  };
  const onread = HAS_PROCESS ? { buffer, callback } : undefined;
  const options = { ...settings.socket, ...address, onread };
  const servername = options.servername ?? (isIP(address.host) ? undefined : address.host);
  // TLS is loaded on first use, as it would double the time that importing the client takes.
  const socket = settings.tls
    ? (await import('node:tls')).connect({ ...options, servername })
    : connect(options);
  if (!onread) socket.on('data', onData);
  socket.setNoDelay(settings.noDelay);
  if (settings.keepAlive !== false) socket.setKeepAlive(true, settings.keepAlive);
  return { socket, opensWith: settings.tls ? 'secureConnect' : 'connect' };
}

/** Node's handle of a TLS socket, which wraps that of the TCP socket. */
interface TlsHandle {
  readonly _parent?: { close: unknown; readonly reset?: unknown };
}

/**
 * Has a socket end with a reset. After an ordinary close, the kernel goes on sending what it still
 * holds, for minutes, and a write that was given up would overwrite a newer one.
 */
export function resetSocket(socket: Duplex & Partial<Pick<Socket, 'resetAndDestroy'>>): void {
  // A reset fails, and leaves the socket open, once its end has been asked for.
  if (!socket.writable) return;
  const tcp = (socket as { _handle?: TlsHandle })._handle?._parent;
  try {
    // `resetAndDestroy` refuses a TLS socket, and one that is laid over a socket of ours loses `onread`.
    if (typeof tcp?.reset === 'function') tcp.close = tcp.reset;
    else socket.resetAndDestroy?.();
  } catch {
    // A unix socket has no reset, and holds nothing back.
  }
}
