import type { Trial } from "./trial";

/** A check whose unity check turns this near to 1 may cross it between two samples. */
const nearLimit = { from: 0.7, to: 1.4 };

const patternOf = ({ calculation }: Trial): string =>
  calculation
    ? calculation.verdict + calculation.outcomes.map(({ check, status }) => check.definition.key + status).join()
    : "refused";

function turnsNearLimit(before: Trial | undefined, own: Trial, after: Trial | undefined): boolean {
  return (own.calculation?.outcomes ?? []).some(({ unity = NaN }, index) => {
    if (!(unity > nearLimit.from && unity < nearLimit.to)) return false;
    // The end of the range counts as turning, since the turn may lie just inside it.
    const rises = [before, after].map((other) =>
      other ? (other.calculation?.outcomes[index]?.unity ?? NaN) - unity : undefined,
    );
    const away = rises.filter((rise) => rise !== undefined).map((rise) => (unity > 1 ? rise : -rise));
    return away.every((rise) => rise >= 0) && away.some((rise) => rise > 0);
  });
}

/**
 * Tries the whole numbers from `first` to `last`, in order, without assuming that passing is monotonic. It samples them
 * `growth` apart, then halves every gap across which any check changes its outcome, or beside which one turns near its
 * limit. So each change between passing and failing ends up between two neighbouring numbers.
 */
export function scan(
  first: number,
  last: number,
  trialAt: (index: number) => Trial,
  growth = 1.12,
): (Trial & { index: number })[] {
  const tried = (index: number): Trial & { index: number; pattern: string } => {
    const trial = trialAt(index);
    return { ...trial, index, pattern: patternOf(trial) };
  };
  let trials: ReturnType<typeof tried>[] = [];
  for (let index = first; index < last; index = Math.max(index + 1, Math.round(index * growth)))
    trials.push(tried(index));
  trials.push(tried(last));

  for (let count = 0; count !== trials.length;) {
    count = trials.length;
    const turns = trials.map((trial, place) => turnsNearLimit(trials[place - 1], trial, trials[place + 1]));
    trials = trials.flatMap((trial, place) => {
      const next = trials[place + 1];
      const isOpen =
        next && next.index - trial.index > 1 && (trial.pattern !== next.pattern || turns[place] || turns[place + 1]);
      return isOpen ? [trial, tried(Math.floor((trial.index + next.index) / 2))] : [trial];
    });
  }
  return trials;
}
