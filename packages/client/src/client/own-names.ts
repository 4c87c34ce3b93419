// A user's own name wins over a member of Keyrail's, so that adding a member breaks no program.
import { EventEmitter } from 'node:events';
import { invalidOption } from '../options/check';

const REPLACED = Symbol('replaced');

interface Replacing {
  [REPLACED]?: PropertyDescriptorMap;
}

/**
 * The members that no extension may replace, and so the only ones that Keyrail's code may use on a
 * user's client without `unextended`. This list never grows.
 */
const RESERVED =
  'status isOpen isReady options connect close quit QUIT destroy disconnect duplicate ref unref ' +
  'sendCommand withCommandOptions withTypeMapping withAbortSignal asap multi MULTI pipeline ' +
  'isPubSubActive drained stats addCommand exec EXEC execTyped execAsPipeline execAsPipelineTyped ' +
  'execute totalClients clientsInUse idleClients tasksQueueLength use getMasterNode masters ' +
  'replicas slots getSlotMaster getRandomNode nodeClient getNodeClientForKey';

const isReserved = (name: string): boolean =>
  name in EventEmitter.prototype || RESERVED.split(' ').includes(name);

/** For the setter of a member that has only been computed so far: the program's own value wins. */
export function shadow(owner: object, name: string, value: unknown): void {
  const plain = { value, writable: true, enumerable: true, configurable: true };
  Object.defineProperty(owner, name, plain);
}

/** Lets a program assign over each getter that is not reserved, as over a method, down to `end`. */
export function allowAssignment(prototype: object | null, end?: object): void {
  for (
    ;
    prototype && prototype !== end;
    prototype = Object.getPrototypeOf(prototype) as object | null
  ) {
    for (const name of Object.getOwnPropertyNames(prototype)) {
      const { get, set } = Object.getOwnPropertyDescriptor(prototype, name)!;
      if (!get || set || isReserved(name)) continue;
      Object.defineProperty(prototype, name, {
        set(this: object, value: unknown) {
          shadow(this, name, value);
        },
      });
    }
  }
}

/** The client with Keyrail's members, where extensions have taken their names. */
export function unextended<Client extends object>(client: Client): Client {
  const replaced = (client as Client & Replacing)[REPLACED];
  return replaced ? (Object.create(client, replaced) as Client) : client;
}

export function refuseReserved(names: readonly string[], members: object): void {
  const name = names.find((it) => it in members && isReserved(it));
  if (name)
    throw invalidOption(`extension ${name}`, "has the name of one of the client's own members");
}

/** Notes on `prototype`, for `unextended`, what its extensions hide of the prototype `below`. */
export function noteReplaced(names: readonly string[], prototype: object, below: object): void {
  for (const name of names.filter((it) => it in below)) {
    ((prototype as Replacing)[REPLACED] ??= {})[name] = {
      get() {
        return Reflect.get(below, name, this) as unknown;
      },
    };
  }
}
