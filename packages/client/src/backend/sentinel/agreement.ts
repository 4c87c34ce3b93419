import { showAddress } from '../../options/settings';
import type { Answer } from './sentinel-set';

/** The answer that the client goes by. */
export interface View extends Answer {
  /** The sentinels that gave its epoch. */
  readonly witnesses: readonly string[];
}

/** What is known of the sentinels apart from their answers. */
export interface Roll {
  readonly size: number;
  isDown(sentinel: string): boolean;
}

const nameOf = (answer: Answer): string => showAddress(answer.primary);

/**
 * The view to go by. A `trusted` one gives way to none with a lower epoch, since a stale sentinel may
 * name a former primary that still takes writes. Without it, chance decides among the newest, so that
 * a wrong answer cannot win every time.
 */
export function choose(answers: Answer[], trusted: View | undefined, roll: Roll): View {
  const epoch = Math.max(...answers.map((answer) => answer.epoch));
  const newest = answers.filter((answer) => answer.epoch === epoch);
  const same = trusted && newest.find((answer) => nameOf(answer) === nameOf(trusted));
  const best = same ?? newest[Math.floor(Math.random() * newest.length)];
  if (trusted && epoch < trusted.epoch && !isForsaken(trusted, best, answers, roll))
    return { ...trusted, ...same, epoch: trusted.epoch };
  const witnesses = newest.filter((it) => nameOf(it) === nameOf(best)).map((it) => it.sentinel);
  return { ...best, witnesses };
}

/**
 * Sentinels that are made anew count their epochs from 0. So a higher epoch is void once all who gave
 * it have gone back themselves, or are gone and outvoted.
 */
function isForsaken({ witnesses }: View, rival: Answer, answers: Answer[], roll: Roll): boolean {
  const silent = witnesses.filter((name) => !answers.some(({ sentinel }) => sentinel === name));
  const votes = answers.filter((answer) => nameOf(answer) === nameOf(rival)).length;
  return (
    silent.length === 0 || (silent.every((name) => roll.isDown(name)) && votes * 2 > roll.size)
  );
}
