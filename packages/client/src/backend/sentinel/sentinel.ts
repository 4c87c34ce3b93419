import type { Equipment } from '../backend';
import { Standalone } from '../standalone';
import { ignore, type Request } from '../../request/request';
import { mayUseReplica } from '../read-from';
import { showAddress, type Settings } from '../../options/settings';
import type { Address } from '../../options/types';
import { Alarm, backoff } from '../../time/alarm';
import { SentinelSet, type Answer, type SentinelSetPlan } from './sentinel-set';
import { choose, type View } from './agreement';
import { Replicas, type ReadPlan } from './replicas';
import { expectRole } from './role';

export interface SentinelPlan extends Omit<SentinelSetPlan, 'onNews'> {
  /** Left out, everything goes to the primary. */
  readonly reads: ReadPlan | undefined;
}

/** The backend of `createSentinel`: a plain client's, with another way to find the address. */
export class Sentinel extends Standalone {
  readonly #plan: SentinelPlan;
  #sentinels!: SentinelSet;
  #replicas: Replicas | undefined;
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

  constructor(settings: Settings, plan: SentinelPlan, equipment: Equipment) {
    super(settings, equipment);
    this.#plan = plan;
    this.resolver = { locate: () => this.#locate(), identity: expectRole('master') };
  }

  get primary(): Address | undefined {
    return this.#view?.primary;
  }

  protected override route(request: Request): void {
    const { state, call, operation } = request;
    // What is read under a WATCH has to be what the WATCH guards.
    const bound = state !== state?.lasting || call.isolated || operation.blockFor;
    if (this.#replicas && this.#view && !bound && mayUseReplica(request)) {
      this.#replicas.dispatch(request, this.#view.primary);
    } else {
      super.route(request);
    }
  }

  protected override open(): void {
    const { reads } = this.#plan;
    this.#view = this.#survey = undefined;
    this.#replicas = reads && new Replicas(this, reads);
    this.#sentinels = new SentinelSet(this, { ...this.#plan, onNews: () => this.#onNews() });
    this.whenClosed(() => {
      this.#sentinels.close();
      this.#recheck.clear();
    });
    super.open();
  }

  protected override becomeReady(): void {
    this.#failing = false;
    if (this.endpoint.link) this.#replicas?.onPrimaryReady(this.endpoint.link);
    super.becomeReady();
  }

  protected override becomeUnready(cause: unknown): void {
    if (cause && this.status !== 'ready') this.#failing = true;
    super.becomeUnready(cause);
  }

  async #locate(): Promise<Settings> {
    if (this.#view === undefined) {
      await this.#refresh();
    } else if (this.status === 'ready') {
      // The primary works, so one more connection need not wait. If it has moved, all will follow.
      this.#onNews();
    } else {
      // With every sentinel down or silent, the last known primary is worth a try. ROLE will tell.
      await new Promise<void>((resolve) => {
        const patience = new Alarm(resolve);
        patience.ringIn(this.settings.connectTimeout / 2);
        void this.#refresh()
          .catch(ignore)
          .then(resolve)
          .then(() => patience.clear());
      });
    }
    return { ...this.settings, address: this.#view!.primary };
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
    this.reconnect(reason, (link) => showAddress(link.address) === old);
    this.emit('topology-change', { type: 'MASTER_CHANGE', node: view.primary });
  }
}
