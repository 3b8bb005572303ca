import { calculate } from "../engine/calculate";
import { type Case, withInputs } from "../engine/case";
import { sealed, siteCodeOf } from "../engine/fingerprint";
import { remarksOf } from "../engine/result";
import { validate } from "../engine/validate";
import { inBoth, say } from "../formula/language";
import { refusal } from "../method/fault";
import { gapsInSite } from "./doubts";
import { noScan, probeOf } from "./locate";
import { routeTablesOf } from "./route-tables";

/** Release 0.2.0 recorded no digest. */
export const isScanned = ({ report, input }: Case): boolean =>
  report.route !== undefined && (input.scan_digest ?? input.scan_to) !== undefined;

/** Whether anything has changed since the scan. A case with a fault has no checksum, and counts as changed. */
export const isStale = (input: Case): boolean =>
  isScanned(input) &&
  (validate(input).faults.length > 0 || sealed(input).input.scan_digest !== input.input.scan_digest);

/** The bore with its rows as typed rows. What its scan doubted and assumed stays. */
export function released(input: Case): Case {
  routeTablesOf(input.report);
  if (!isScanned(input))
    throw refusal([
      "de locaties zijn niet door afzoeken gekozen, dus er is niets vrij te geven",
      "the locations were not chosen by a scan, so there is nothing to release",
    ]);
  const calculation = calculate(input);
  // The site may have changed since the scan.
  const inSite = input.site?.profile.length ? gapsInSite(probeOf(input)) : [];
  const gaps = inBoth((language) => {
    const recorded = remarksOf(calculation, language, ({ outlastsScan }) => outlastsScan === true);
    return (recorded.length ? recorded : inSite.map((gap) => say(gap, language))).join(" ");
  });
  if (gaps[0])
    throw refusal(
      inBoth(
        (language) =>
          `${say(["de locaties kunnen niet worden vrijgegeven", "the locations cannot be released"], language)}: ${say(gaps, language)}`,
      ),
    );
  // The rows would keep the soil and the zones of a bore that is no longer there.
  if (input.input.scan_digest !== undefined && isStale(input))
    throw refusal([
      "de locaties kunnen niet worden vrijgegeven: sinds het afzoeken is iets gewijzigd. Kies ze eerst opnieuw",
      "the locations cannot be released: something has changed since the scan. Choose them again first",
    ]);
  const { scan_doubts, scan_assumed } = input.input;
  return withInputs(input, { ...noScan, scan_doubts, scan_assumed, scan_site: siteCodeOf(input.site) || undefined });
}
