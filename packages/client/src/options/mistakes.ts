// What the feature `advice` says about a URL or a password that was saved in a form of its own.
import { keyword, type RedisArgument } from '@keyrail/commands';
import { invalidOption } from './check';
import { parseUrl } from './url';

const URL_MISTAKES: [form: RegExp, problem: string][] = [
  [/^\s*(\{\s*["'}]|\[\s*["'{])/, 'is JSON text. Pass the object that JSON.parse makes of it'],
  [
    /^[^/]*[,;]\s*(password|ssl|abortConnect|user|defaultDatabase)\s*=/i,
    'is a connection string for .NET. Write rediss://:password@host:port, or redis:// without ssl',
  ],
  [/^\s*\w+:\/\/\w+:\/\//, 'has two schemes. Leave out the first'],
  [
    /^\s*(\$|%\w+%)|\$\{|\{\{|[@:/]\$[A-Z_]+\b|:undefined\b/,
    'has a variable that was not filled in',
  ],
  [/[@:/]<[\w -]+>/, 'has a <placeholder> that was not filled in'],
];

/** Throws if the URL is invalid for a reason that the parser would not name. */
export function refuseMistakenUrl(url: string): void {
  const mistake = URL_MISTAKES.find(([form]) => form.test(url));
  if (mistake === undefined) return;
  try {
    // A password may look like anything.
    parseUrl(url);
  } catch {
    throw invalidOption('url', mistake[1]);
  }
}

/** Says what looks wrong with the credentials of an AUTH or a HELLO that the server has refused. */
export function explainLogin(args: readonly RedisArgument[]): string | undefined {
  const at = args.findIndex((argument) => keyword(argument) === 'AUTH');
  if (at < 0) return undefined;
  const given = args.slice(at + 1, at + 3).map(String);
  const [password, username = 'default'] = given.reverse();
  if (password === '' && username !== 'default')
    return 'There is a user name but no password. In a URL, a password alone goes after a colon: redis://:password@host';
  if (given.some((text) => text !== text.trim()))
    return 'The password or the user name starts or ends with a line break or a blank, as one from a file may. Trim it';
  if (/^(["']).*\1$/.test(password)) return 'The password has quotes around it';
  if (/^\$\{\w+\}$|^undefined$/.test(password))
    return 'The password is a variable that was not filled in';
  return undefined;
}
