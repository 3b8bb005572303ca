import { readdirSync } from "node:fs";
import { describe, expect, test } from "@jest/globals";
import { command } from "../support/cli";
import { matchesPrinted, resultFor, unsafeCase } from "../support/references";
import { sharedReport } from "../support/sheets";
import { unsafeCases } from "../support/unsafe-cases";

test("every case has its expectation", () => {
  expect(unsafeCases.map(([name]) => `${name}.json`).sort()).toEqual(readdirSync("test/cases"));
});

describe.each(unsafeCases)("%s is %s", (name, verdict, words) => {
  test("from the command", async () => {
    const { stdout, stderr, status } = await command("calc", `test/cases/${name}.json`);
    expect(stdout + stderr).toMatch(words);
    if (name === "wall-contradicts-sdr") expect(status).toBe(2);
    else expect(stdout).toMatch(new RegExp(`Oordeel: ${verdict}\n[^]*\nNiet getoetst: `));
  });

  test("in a sheet with NEN calls", async () => {
    const values = await (await sharedReport(unsafeCase(name))).values();
    expect([values("verdict"), `${values("reason")} ${values("warnings")}`]).toEqual([
      verdict,
      expect.stringMatching(words),
    ]);
  });
});

test.each([
  ["under-open-water", "implosion", "92", "69.9"],
  ["mud-under-shallow-clay", "p_min_strict", "78", "20"],
  ["empty-pipe-floats", "uplift", "3.12", "1.12"],
  ["concrete-breaks", "safety", "0.90", "1"],
  ["thin-steel-buckles", "buckling", "84", "69"],
])("regression: %s fails on %s, at %s against %s", (name, key, value, limit) => {
  const check = resultFor(unsafeCase(name)).checks.find((each) => each.key === key);
  expect([check.status, matchesPrinted(check.value, value), matchesPrinted(check.limit, limit)]).toEqual([
    "voldoet niet",
    true,
    true,
  ]);
});

test("regression: a row at the bottom of the deep bore fails on implosion, at 3.3", () => {
  const { locations } = unsafeCase("deepest-point-has-no-row");
  const bottom = { ...locations[0], name: "bottom", x: 240, H: 24 };
  const { verdict, checks } = resultFor(
    unsafeCase("deepest-point-has-no-row", {}, { locations: [...locations, bottom] }),
  );
  expect([verdict, checks.find(({ key }) => key === "implosion").unity.toFixed(1)]).toEqual(["voldoet niet", "3.3"]);
});

test("with the compaction as a fraction the pipe fails, and a stony wall 1 mm thicker is no weaker", () => {
  expect(resultFor(unsafeCase("compaction-as-percent", { mu: 0.075 })).verdict).toBe("voldoet niet");
  const [thin, thick] = [111, 112].map((dn) => resultFor(unsafeCase("stony-pipe-as-flexible", { dn })).values);
  expect([thin.n > 1, thick.n < 1]).toEqual([true, true]);
  expect(thin.safety / thick.safety).toBeCloseTo(1, 2);
});

test("the ballast that is named cures the flotation, and a hundredth less does not", () => {
  const { ballast_needed } = resultFor(unsafeCase("empty-pipe-floats")).values;
  const verdicts = [ballast_needed, ballast_needed - 0.01].map(
    (ballast) => resultFor(unsafeCase("empty-pipe-floats", { ballast })).verdict,
  );
  expect(verdicts).toEqual(["voldoet", "voldoet niet"]);
});
