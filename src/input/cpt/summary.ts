import { formatNumber, type Language, say, type Text } from "../../formula/language";
import { flagOf, modulusOf, proposeLayers, strengthOf } from "../../method/ground/layers";
import type { ConeTest } from "./cone-test";

type SoilNumbers = Record<"gamma_d" | "gamma_n" | "gamma_d_upper" | "gamma_n_upper" | "phi" | "c" | "E100", number>;

/** A cone penetration test and its layers as plain data. Where nothing was measured there is no layer. */
export interface ConeTestResult {
  readonly rows: number;
  readonly ground_level: number | null;
  readonly last_length: number;
  readonly max_qc: number;
  readonly layers: (SoilNumbers & {
    top: number;
    bottom: number;
    soil_type: string;
    soil: string;
    cu: number | null;
    /** Why the layer deserves a second look. */
    flag?: string;
  })[];
  readonly notes?: string[];
}

function frictionNotes({ readings }: ConeTest): Text[] {
  const measured = readings.filter(({ qc }) => qc !== undefined);
  const without = measured.filter(({ Rf }) => Rf === undefined).length;
  if (without < 0.1 * measured.length) return [];
  const share = Math.round((100 * without) / measured.length);
  return [
    [
      `In ${share}% van de metingen is geen wrijving gemeten. Daar is alleen bij een qc onder 1 MPa grond voorgesteld.`,
      `No friction was measured in ${share}% of the readings. There, soil is proposed only for a qc below 1 MPa.`,
    ],
  ];
}

const byLength: Text = [
  "De kolom met de diepte past niet bij de sondeerlengte, en is niet gebruikt.",
  "The column of depths does not fit the penetration length, and is not used.",
];

const otherDatum: Text = [
  "De hoogte van de sondering is niet in NAP, en is niet gebruikt: haar bovenkant geldt als het maaiveld.",
  "The test's level is not in NAP, and is not used: its top counts as the ground level.",
];

export const notesOn = (test: ConeTest): Text[] => [
  ...frictionNotes(test),
  ...(test.ignoresDepth ? [byLength] : []),
  ...(test.datum === undefined ? [] : [otherDatum]),
];

export function coneTestResult(test: ConeTest, groundwater?: number, language: Language = "nl"): ConeTestResult {
  const layers = proposeLayers(test.readings, test.predrilled, groundwater);
  const { rowCount, groundLevel, lastLength, maxQc } = test;
  const notes = notesOn(test).map((note) => say(note, language));
  const measured = layers.flatMap((layer) => {
    const { top, bottom, type } = layer;
    if (!type) return [];
    const { name, soil, gamma_d, gamma_n, gamma_d_upper, gamma_n_upper, phi, c } = type;
    const [cu, E100, flag] = [strengthOf(layer) ?? null, modulusOf(layer), flagOf(layer)];
    return [
      {
        top,
        bottom,
        soil_type: name,
        soil,
        gamma_d,
        gamma_n,
        gamma_d_upper,
        gamma_n_upper,
        phi,
        c,
        cu,
        E100,
        ...(flag && { flag: say(flag, language) }),
      },
    ];
  });
  return {
    rows: rowCount,
    ground_level: groundLevel ?? null,
    last_length: lastLength,
    max_qc: maxQc,
    layers: measured,
    ...(notes.length > 0 && { notes }),
  };
}

export function describeConeTest(
  { rowCount, groundLevel, datum, lastLength, maxQc, predrilled }: ConeTest,
  language: Language,
): string {
  const [length, qc, drilled] = [lastLength, maxQc, predrilled].map((value) => formatNumber(value, language, 2));
  const system =
    datum === undefined
      ? "NAP"
      : say([`(geen NAP, maar stelsel ${datum})`, `(not NAP, but system ${datum})`], language);
  const level =
    groundLevel === undefined
      ? say(["onbekend", "unknown"], language)
      : `${formatNumber(groundLevel, language)} m ${system}`;
  return say(
    [
      `${rowCount} meetrijen tot ${length} m; maaiveld ${level}; hoogste qc ${qc} MPa${predrilled ? `; voorgeboord tot ${drilled} m` : ""}.`,
      `${rowCount} rows down to ${length} m; ground level ${level}; highest qc ${qc} MPa${predrilled ? `; pre-drilled to ${drilled} m` : ""}.`,
    ],
    language,
  );
}
