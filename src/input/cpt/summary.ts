import { formatNumber, type Language, say } from "../../formula/language";
import type { Layer } from "../../method/ground/layers";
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
  })[];
}

export function coneTestResult(
  { rowCount, groundLevel, lastLength, maxQc }: ConeTest,
  layers: readonly Layer[],
): ConeTestResult {
  const measured = layers.flatMap(({ top, bottom, type }) => {
    if (!type) return [];
    const { name, soil, gamma_d, gamma_n, gamma_d_upper, gamma_n_upper, phi, c, cu = null, E100 } = type;
    return [{ top, bottom, soil_type: name, soil, gamma_d, gamma_n, gamma_d_upper, gamma_n_upper, phi, c, cu, E100 }];
  });
  return {
    rows: rowCount,
    ground_level: groundLevel ?? null,
    last_length: lastLength,
    max_qc: maxQc,
    layers: measured,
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
