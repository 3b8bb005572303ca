import { attempt, type Trial } from "../design/trial";
import { type Calculation, verdictWithoutStrict } from "../engine/calculate";
import type { Case } from "../engine/case";
import type { Check } from "../engine/report";
import type { Language } from "../formula/language";
import { caseOf, fullSurvey, probeOf } from "./locate";
import type { Probe } from "./probe";
import { Survey } from "./survey";
import type { Work } from "./work";

/** What a bore must meet. */
export interface Bar {
  decides(check: Check): boolean;
  passes(calculation: Calculation): boolean;
}

export const allChecks: Bar = { decides: () => true, passes: ({ verdict }) => verdict === "voldoet" };

export const withoutStrict: Bar = {
  decides: ({ definition }) => definition.origin !== "strict",
  passes: (calculation) => verdictWithoutStrict(calculation) === "voldoet",
};

export interface Screened extends Trial {
  readonly input: Case;
  /** Of a bore that passes. One that fails is left at its first failure, so its unity checks may be higher. */
  readonly survey?: Survey;
}

const glanceStep = 2;
const glancedStations = 12;
const mostSuspects = 4;

/** Tells whether bores pass, and spends little on those that do not. It looks first where the ones before failed. */
export class Screen {
  private suspects: number[] = [];

  constructor(
    private readonly language: Language,
    private readonly bar = allChecks,
  ) {}

  /** With the longest zones that could be proposed, so that what fails in it fails in a scan too. */
  private roughSurvey(input: Case, probe: Probe): Survey {
    return new Survey(input, probe, { step: glanceStep, propose: (end) => end.longest(), decides: this.bar.decides });
  }

  private judged(survey: Survey): Screened {
    const at = survey.findings.failure?.point.chainage;
    if (at !== undefined) this.suspects = [...new Set([at, ...this.suspects])].slice(0, mostSuspects);
    const input = caseOf(survey, this.language);
    const trial = attempt(input);
    return { ...trial, input, passes: trial.calculation !== undefined && this.bar.passes(trial.calculation) };
  }

  /** Whether it fails where one before did. */
  failsAgain(input: Case): boolean {
    if (this.suspects.length === 0) return false;
    const survey = this.roughSurvey(input, probeOf(input));
    survey.glance(this.suspects);
    return survey.findings.failure !== undefined;
  }

  /** What fails at a glance fails, but what passes may not. */
  glance(input: Case, probe: Probe): Screened {
    const rough = this.roughSurvey(input, probe);
    rough.glance(this.suspects, glancedStations);
    return this.judged(rough);
  }

  /** Of a case that is on its site. Throws an InputError for one that cannot be scanned. */
  *judge(input: Case, probe = probeOf(input)): Work<Screened> {
    const first = this.glance(input, probe);
    if (!first.passes && first.calculation) return first;
    const survey = fullSurvey(input, probe, this.bar.decides);
    survey.glance(this.suspects, glancedStations);
    yield* survey.scan(true);
    let last = this.judged(survey);
    // The report decides. Where it passes what the scan stopped at, the scan goes on.
    if (last.passes && survey.findings.failure) {
      yield* survey.scan();
      last = this.judged(survey);
    }
    return last.passes ? { ...last, survey } : last;
  }
}
