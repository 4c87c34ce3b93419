import type { HandshakeStep } from '../../connection/handshake';
import { hasCode } from '../../request/refusal';

/** Has a new connection check that its server has the role which the sentinels said. */
export function expectRole(role: 'master' | 'slave'): HandshakeStep {
  return {
    args: ['ROLE'],
    check(reply) {
      // It cannot say yet, and runs no command on data either.
      if (hasCode(reply, 'NOAUTH', 'BUSY')) return;
      if (reply instanceof Error) throw reply;
      const [actual] = reply as string[];
      if (actual !== role) throw new Error(`The server's role is ${actual}, not ${role}`);
    },
  };
}
