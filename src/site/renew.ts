import { type Case, type Rigour, withInputs } from "../engine/case";
import { sealed } from "../engine/fingerprint";
import type { Language } from "../formula/language";
import type { Site } from "../method/ground/site";
import { caseOf, fullSurvey, noScan, onSite, probeOf } from "./locate";
import { Probe } from "./probe";
import { isScanned } from "./release";
import { Screen } from "./screen";
import { finish } from "./work";
import { zoneKeys } from "./zones";

/** The case, such that any trial of other values on a scanned bore has its locations chosen afresh. */
export function renewing(base: Case, language: Language): Case {
  const { site } = base;
  if (!site || !isScanned(base)) return base;
  const screen = new Screen(language);
  const [scans, glances] = [new Map<string, Case>(), new Map<string, Case>()];

  function located(input: Case, probe: Probe, rigour: Rigour, grounds: string): Case {
    if (rigour === "verdict") {
      const screened = finish(screen.judge(input, probe));
      if (screened.passes) scans.set(grounds, screened.input);
      return screened.input;
    }
    if (rigour === "glance") return glances.set(grounds, screen.glance(input, probe).input).get(grounds) as Case;
    const survey = fullSurvey(input, probe);
    finish(survey.scan());
    return scans.set(grounds, caseOf(survey, language)).get(grounds) as Case;
  }

  function renew(changed: Case, rigour: Rigour): Case {
    const input = onSite(changed, site as Site);
    const probe = probeOf(input);
    // Many inputs, such as the rig's, leave the scan as it is.
    const grounds = JSON.stringify([probe.grounds, zoneKeys.map((key) => input.input[key])]);
    const known = scans.get(grounds) ?? (rigour === "glance" ? glances.get(grounds) : undefined);
    if (!known) return located(input, probe, rigour, grounds);
    const written = [...Object.keys(noScan), ...zoneKeys].map((key) => [key, known.input[key]] as const);
    return sealed(withInputs({ ...known, input: input.input }, Object.fromEntries(written)));
  }
  return { ...base, renew };
}
