import { ignore, type ErrorFactory, type Request } from '../../request/request';
import type { BackendHost } from '../backend';
import { ONE_SERVER } from '../one-server';
import { Standalone } from '../standalone';
import { mayUseReplica } from '../read-from';
import { showAddress, type Settings } from '../../options/settings';
import type { Address } from '../../options/types';
import { Alarm, backoff } from '../../time/alarm';
import { SentinelSet, type Answer, type SentinelSetPlan } from './sentinel-set';
import { choose, type View } from './agreement';
import { FailoverHold } from './failover-hold';
import { Replicas, type ReadPlan } from './replicas';
import { expectRole } from './role';

export interface SentinelPlan extends Omit<SentinelSetPlan, 'onNews' | 'onFailover'> {
  /** Left out, everything goes to the primary. */
  readonly reads: ReadPlan | undefined;
}

/** The backend of `createSentinel`: a plain client's, with another way to find the address. */
export class Sentinel extends Standalone {
  readonly #host: BackendHost;
  readonly #sentinels: SentinelSet;
  readonly #hold: FailoverHold;
  readonly #replicas: Replicas | undefined;
  readonly #listening: (() => void)[];
  #view: View | undefined;
  #survey: Promise<void> | undefined;
  #surveyAgain = false;
  /** Whether an attempt to connect to the view's primary has failed, and none has succeeded since. */
  #failing = false;
  /** Asks again while a replica is on its way into sync, for a user who may not ask that itself. */
  readonly #recheck = new Alarm(() => {
    this.#rechecks++;
    this.#onNews();
  });
  #rechecks = 0;

  constructor(host: BackendHost, plan: SentinelPlan) {
    super(host, {
      // The server has been demoted, so the sentinels have another primary, or soon will.
      onRefusal: (refusal) =>
        refusal.code === 'READONLY' ? 'wait' : ONE_SERVER.onRefusal!(refusal),
      locate: (settings) => this.#locate(settings),
      steps: () => [expectRole('master')],
    });
    this.#host = host;
    this.#replicas = plan.reads && new Replicas(host, this.endpoint, plan.reads);
    this.#hold = new FailoverHold(host);
    this.#sentinels = new SentinelSet(host, {
      ...plan,
      onNews: () => this.#onNews(),
      onFailover: (sentinel, primary) =>
        primary ? this.#hold.begin(sentinel, primary) : this.#hold.abort(sentinel),
    });
    this.#listening = [
      host.events.before('backend:ready', () => {
        this.#failing = false;
        if (this.endpoint.link) this.#replicas?.onPrimaryReady(this.endpoint.link);
      }),
      host.events.before('backend:down', ({ cause }) => {
        if (cause && host.status !== 'ready') this.#failing = true;
      }),
    ];
  }

  get primary(): Address | undefined {
    return this.#view?.primary;
  }

  override dispatch(request: Request): void {
    const { state, call, operation } = request;
    // What is read under a WATCH has to be what the WATCH guards.
    const bound = state !== state?.lasting || call.isolated || operation.blockFor;
    if (this.#replicas && this.#view && !bound && mayUseReplica(request)) {
      this.#replicas.dispatch(request, this.#view.primary);
    } else {
      super.dispatch(request);
    }
  }

  override close(toError: ErrorFactory): void {
    for (const stopListening of this.#listening) stopListening();
    this.#sentinels.close();
    this.#hold.end();
    this.#recheck.clear();
    super.close(toError);
  }

  async #locate(settings: Settings): Promise<Settings> {
    if (this.#view === undefined) {
      await this.#refresh();
    } else if (this.#host.status === 'ready') {
      // The primary works, so one more connection need not wait. If it has moved, all will follow.
      this.#onNews();
    } else {
      // With every sentinel down or silent, the last known primary is worth a try. ROLE will tell.
      await new Promise<void>((resolve) => {
        const patience = new Alarm(resolve);
        patience.ringIn(settings.connectTimeout / 2);
        void this.#refresh()
          .catch(ignore)
          .then(resolve)
          .then(() => patience.clear());
      });
    }
    return { ...settings, address: this.#view!.primary };
  }

  #onNews(): void {
    // A survey that is under way may have been answered before this happened.
    if (this.#survey) this.#surveyAgain = true;
    else this.#refresh().catch(ignore);
  }

  #refresh(): Promise<void> {
    const sentinels = this.#sentinels;
    const onLateAnswer = (answer: Answer): void => {
      if (!sentinels.isClosed && answer.epoch > this.#view!.epoch) this.#adopt([answer]);
    };
    return (this.#survey ??= sentinels
      .survey(onLateAnswer)
      .then((answers) => void (sentinels.isClosed || this.#adopt(answers)))
      .finally(() => {
        if (sentinels.isClosed) return;
        const again = this.#surveyAgain;
        this.#survey = undefined;
        this.#surveyAgain = false;
        if (again) this.#onNews();
      }));
  }

  #adopt(answers: Answer[]): void {
    const old = this.#view && showAddress(this.#view.primary);
    const view = (this.#view = choose(
      answers,
      this.#failing ? undefined : this.#view,
      this.#sentinels,
    ));
    const current = showAddress(view.primary);
    this.#replicas?.update(view.replicas.filter(({ address }) => showAddress(address) !== current));
    if (this.#replicas && view.replicas.some((replica) => !replica.isInSync))
      this.#recheck.ringIn(backoff(this.#rechecks, 250, 10_000));
    else this.#rechecks = 0;
    if (old === undefined || old === current) return;
    this.#failing = false;
    const reason = new Error(`The primary has moved from ${old} to ${current}`);
    for (const link of this.#host.links)
      if (showAddress(link.address) === old) link.handOver(reason);
    this.#hold.end();
    this.#host.events.emit('primary', { address: view.primary });
  }
}
