import { source, type Statement, subject } from "../../engine/statement";
import type { Text } from "../../formula/language";

// What a document says of any pipe under NEN 3650, before and after its calculation.

export const thePipe: Statement[] = [
  subject("given(material)", [
    "De leiding is Ø {De} × {dn} mm, {material}.",
    "The pipe is Ø {De} × {dn} mm, {material}.",
  ]),
  subject("!given(material)", [
    "De leiding is Ø {De} × {dn} mm, van een thermoplast met een langeduurtreksterkte van {MRS} N/mm².",
    "The pipe is Ø {De} × {dn} mm, of a thermoplastic with a long-term strength of {MRS} N/mm².",
  ]),
  subject("medium == 'drukloos'", ["Zij is drukloos.", "It is pressureless."]),
  subject("medium != 'drukloos'", [
    "Zij voert {medium}, bij een ontwerpdruk van {pd} N/mm² ({10 * pd} bar).",
    "It carries {medium}, at a design pressure of {pd} N/mm² ({10 * pd} bar).",
  ]),
];

const notRead: Text = [
  "De tekst is niet ingezien; de methode is gereconstrueerd.",
  "The text was not consulted; the method is reconstructed.",
];

export const standards: Statement[] = [
  source(undefined, [
    `NEN 3650, Eisen voor buisleidingsystemen, en NEN 3651, Aanvullende eisen voor buisleidingen in of nabij belangrijke waterstaatswerken ({edition}). ${notRead[0]}`,
    `NEN 3650, Eisen voor buisleidingsystemen, and NEN 3651, Aanvullende eisen voor buisleidingen in of nabij belangrijke waterstaatswerken ({edition}). ${notRead[1]}`,
  ]),
];

/** A published calculation, by the version of the program that printed it. */
export const sigmaReport = (version: string, year: number, [nl, en]: Text): Statement =>
  source(undefined, [
    `Rapport uit het programma Sigma ${year}, versie ${version}: ${nl}.`,
    `Report from the program Sigma ${year}, version ${version}: ${en}.`,
  ]);

export const soilTableSource = (when: string): Statement =>
  source(when, [
    "NEN 9997-1, Geotechnisch ontwerp van constructies, tabel 2.b; naar openbare overnames, waarvan de uitgave niet vaststaat.",
    "NEN 9997-1, Geotechnisch ontwerp van constructies, table 2.b; after public transcriptions, whose edition is not certain.",
  ]);
