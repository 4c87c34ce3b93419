// What the feature `advice` knows about the settings of TLS.
import type { ConnectionOptions } from 'node:tls';
import { asksFor, invalidOption } from './check';
import { warnOnce } from './ignored';

/** These often stand ready for a `rediss://` URL, so they are not refused as a certificate is. */
const SETTINGS = [
  'servername',
  'checkServerIdentity',
  'rejectUnauthorized',
  'ciphers',
  'minVersion',
] as const;

export function reviewWithoutTls(socket: ConnectionOptions): void {
  for (const name of SETTINGS)
    if (socket[name]) warnOnce(`The option socket.${name} is ignored, as TLS is off`, 'Set tls');
}

/** Node's TLS options, read as people save them. Node would only blame the server's certificate. */
export function readTls(given: ConnectionOptions): ConnectionOptions {
  const options = { ...given };
  const { rejectUnauthorized } = given;
  for (const name of ['ca', 'cert', 'key'] as const) {
    const clean = (pem: unknown): unknown => {
      if (typeof pem !== 'string') return pem;
      // An environment variable has its line breaks written out.
      if (pem.includes('-----BEGIN')) return pem.replace(/(\\r)?\\n/g, '\n');
      if (!/^[^\n]*\.(pem|crt|cer|key)$/.test(pem)) return pem;
      const problem = "must be a file's content, not its name";
      // The other entries of a list may do, and so may none.
      if (pem === given[name] && rejectUnauthorized !== false) throw invalidOption(name, problem);
      warnOnce(`The option ${name} ${problem}`);
      return pem;
    };
    const value = given[name];
    if (value) options[name] = (Array.isArray(value) ? value.map(clean) : clean(value)) as string;
  }
  // To obey it would turn off a check that a working program has had.
  if (typeof rejectUnauthorized === 'string' && !asksFor(rejectUnauthorized))
    warnOnce('The option rejectUnauthorized is text, so certificates are checked', 'Pass false');
  return options;
}
