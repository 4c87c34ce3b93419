import { keyword, type RedisArgument } from '@keyrail/commands';
import { ErrorReply } from '../errors';
import { adviser } from '../options/ignored';
import type { Request } from './request';

const HIDDEN = '(hidden)';
/** Any other ACL rule is a password, or may be one that lacks its `>`. */
const PUBLIC_RULE = /^(\(?[-+~%&]|(ON|OFF|NOPASS|RESET|ALL(KEYS|CHANNELS|COMMANDS))$)/;

type Test = (argument: unknown, index: number) => boolean;

const TAKES_PASSWORD = /^\W*(AUTH|HELLO|MIGRATE|ACL|CONFIG|SENTINEL)\b/;

/** The index of the first argument that is several run together, as in `['AUTH password']`, or -1. */
function runTogether(args: readonly RedisArgument[]): number {
  if (!TAKES_PASSWORD.test(keyword(args[0]))) return -1;
  const isAuth = keyword(args[0]) === 'AUTH';
  return args.findIndex(
    (argument, index) =>
      !isAuth &&
      (index === 0 ? /\W/ : index < 3 ? /\s/ : /(PASS|AUTH2?)\s|\s[<>#!]/).test(keyword(argument)),
  );
}

/** Returns the test of whether the argument at an index may be a password. */
function secrecy(args: readonly RedisArgument[]): Test {
  const [from, isSecret] = [runTogether(args), secrecyByPlace(args)];
  return (argument, index) => (from >= 0 && index >= from) || isSecret(argument, index);
}

function secrecyByPlace(args: readonly RedisArgument[]): Test {
  const word = (index: number): string => keyword(args[index]);
  switch (word(0)) {
    case 'AUTH':
      return (_, index) => index > 0;
    case 'HELLO':
    case 'MIGRATE': {
      const auth = args.findIndex((_, index) => /^AUTH2?$/.test(word(index)));
      return (_, index) => auth > 0 && index > auth;
    }
    case 'ACL':
      return (_, index) => index > 2 && word(1) === 'SETUSER' && !PUBLIC_RULE.test(word(index));
    case 'CONFIG':
    case 'SENTINEL':
      return (_, index) => /PASS|AUTH/.test(word(index - 1));
    default:
      return () => false;
  }
}

/** The arguments as they may be shown in a trace or a log. */
export function hideSecrets(args: readonly RedisArgument[]): RedisArgument[] {
  const isSecret = secrecy(args);
  const shown = args.map((argument, index) => (isSecret(argument, index) ? HIDDEN : argument));
  if (isSecret(args[0], 0)) shown[0] = `${TAKES_PASSWORD.exec(keyword(args[0]))![1]} ${HIDDEN}`;
  return shown;
}

/** The reply as it may be shown there. What a bare EXEC answers for is not known here. */
export function hideSecretReply({ precededBy, args }: Request, reply: unknown): unknown {
  const tells = ([name]: RedisArgument[]): boolean =>
    /^(ACL|CONFIG|SENTINEL|EXEC)$/.test(keyword(name));
  return (precededBy ?? [args]).some(tells) ? HIDDEN : reply;
}

/** The server's error, without any password of the command that it echoes, and with advice on it. */
export function withoutSecrets(error: Error, args: readonly RedisArgument[]): Error {
  const secrets = args.filter(secrecy(args));
  if (secrets.length === 0 || !(error instanceof ErrorReply)) return error;
  // The server cuts this list short, so it may hold a part of a password.
  let text = error.message.replace(/(args beginning with:).*/s, `$1 ${HIDDEN}`);
  // It also cuts short a name that it does not know.
  if (runTogether(args) >= 0)
    text = text.replace(
      /(unknown \w+).*/is,
      (_, words) => `${words} '${hideSecrets(args).join(' ')}'`,
    );
  for (const secret of secrets) {
    const echoed = String(Buffer.from(typeof secret === 'object' ? secret : String(secret)))
      .split('\0')[0]
      .replace(/[\r\n]/g, ' ');
    text = text.replaceAll(`'${echoed}'`, `'${HIDDEN}'`);
    // Unquoted, a short or common word is the server's own, and hiding it would give it away.
    if (echoed.length > 3 && !'invalid username-password default disabled'.includes(echoed)) {
      text = text.replaceAll(echoed, HIDDEN);
    }
  }
  const advice = text.startsWith('WRONGPASS') && adviser?.explainLogin(args);
  if (advice) text += ` ${advice}`;
  return text === error.message ? error : new ErrorReply(text);
}
