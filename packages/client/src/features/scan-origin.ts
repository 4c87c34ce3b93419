import { ask } from '../backend/ask';
import { interrupted } from '../backend/cursor-target';
import { showAddress, type Settings } from '../options/settings';
import { send } from '../request/dispatcher';
import type { Adaptable, Wire } from '../request/operation';
import { ignore } from '../request/request';
import type { Session } from '../session/session';

/** How often one scan starts a server again before it gives up. */
const MOST_RESTARTS = 8;
const INFO = ['INFO', 'server'];

/** The `run_id` behind each connection that has been asked, if the server has told it. */
const runIds = new WeakMap<Wire, string | undefined>();
/** For each client, whether its server keeps a connection open after INFO. twemproxy does not. */
const bearsInfo = new WeakMap<Settings, Promise<boolean>>();

/** Follows one scan, whose cursor means something only to the server process that gave it. */
export class ScanOrigin {
  readonly #session: Session;
  /** `undefined` until it is known whether the question does harm. */
  #mayAsk: boolean | undefined;
  #giver: Wire | undefined;
  #latest!: Wire;
  #restarts = 0;

  /** What speaks RESP3, is a cluster or knows SCAN is no proxy of twemproxy's kind. */
  constructor(session: Session, scansKeys: boolean) {
    this.#session = session;
    if (scansKeys || session.settings.protocol === 3 || session.backend?.cursors?.())
      this.#mayAsk = true;
  }

  /** The `adapt` of each step. It asks a connection that is new to scans, in the same round trip. */
  readonly adapt = (_step: Adaptable, _known: Set<unknown>, wire: Wire): void => {
    this.#latest = wire;
    if (!this.#mayAsk || runIds.has(wire) || wire.state.multi) return;
    runIds.set(wire, undefined);
    // Some hosts give zeros in its place.
    send(wire, INFO).then(
      (info) => runIds.set(wire, /^run_id:0*([^0\s]\S*)/m.exec(String(info))?.[1]),
      ignore,
    );
  };

  /**
   * Whether the page that has just come, with the cursor `next`, can be used. If not, the scan has to
   * start again. It throws if the server has changed too often.
   */
  async accepts(next: unknown): Promise<boolean> {
    const [giver, latest] = [this.#giver, this.#latest];
    if (this.#mayAsk === undefined && String(next) !== '0') {
      this.#mayAsk = await this.#tryInfo(latest);
      if (this.#mayAsk && !runIds.has(latest)) return false;
    }
    const isValid = giver === undefined || isSameProcess(giver, latest);
    this.#giver = isValid ? latest : undefined;
    if (isValid || ++this.#restarts <= MOST_RESTARTS) return isValid;
    throw interrupted('its server keeps changing');
  }

  /** On a connection of its own, which no command can lose. */
  #tryInfo({ address }: Wire): Promise<boolean> {
    const { settings } = this.#session;
    if (!bearsInfo.has(settings)) {
      const answers = ask(this.#session, { ...settings, address }, [INFO]);
      bearsInfo.set(
        settings,
        answers.then(
          ([info]) => typeof info === 'string',
          () => false,
        ),
      );
    }
    return bearsInfo.get(settings)!;
  }
}

function isSameProcess(earlier: Wire, later: Wire): boolean {
  if (earlier === later) return true;
  if (runIds.get(earlier) && runIds.get(later)) return runIds.get(earlier) === runIds.get(later);
  // Of a server that will not tell, any lost connection may be a restart.
  return !earlier.closed && showAddress(earlier.address) === showAddress(later.address);
}
