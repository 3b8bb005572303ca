import { input, type InputOptions } from "../../engine/definition";
import type { Topic } from "../../engine/topic";
import type { Text } from "../../formula/language";
import { edition } from "../../method/editions";
import * as q from "../../method/pipe/inputs";
import * as project from "../../method/project";
import { inProject } from "./groups";

export const underNen: Text = [
  "NEN 3650/3651, thermoplasten. Gereconstrueerd uit gepubliceerde rapporten; niet gecertificeerd door NEN.",
  "NEN 3650/3651, thermoplastics. Reconstructed from published reports; not certified by NEN.",
];

export const projectData: Topic = {
  inputs: [
    inProject(
      input(project.project, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: [
            "De naam van het project, zoals die op het rapport komt.",
            "The project's name, as it appears on the report.",
          ],
        },
      }),
      input(project.part, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: [
            "Het deel van het project waar deze berekening over gaat.",
            "The part of the project that this calculation is about.",
          ],
        },
      }),
      input(project.project_number, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: ["Het nummer of kenmerk van het project.", "The project's number or reference."],
        },
      }),
      input(project.revision, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: ["De revisie van deze berekening.", "The revision of this calculation."],
        },
      }),
      input(project.date, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: [
            "De datum op het Word-rapport; leeg is dat de dag waarop het wordt gemaakt.",
            "The date on the Word report; left blank, it is the day on which that is made.",
          ],
        },
      }),
      input(project.author, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: ["Wie de berekening heeft gemaakt.", "Who made the calculation."],
        },
      }),
      input(project.checker, {
        required: false,
        help: {
          safe: "none",
          source: "project",
          meaning: ["Wie de berekening heeft gecontroleerd.", "Who checked the calculation."],
        },
      }),
      input(project.soil_report, {
        required: false,
        help: {
          safe: "none",
          source: "advice",
          meaning: [
            "Het kenmerk van het grondonderzoek, als dat er is.",
            "The reference of the soil investigation, if there is one.",
          ],
        },
      }),
    ),
  ],
};

/** The edition of the standard, and the importance factor, whose default differs per report. */
export const standard = (importance: Partial<InputOptions> = {}): Topic => ({
  inputs: [
    inProject(
      input(project.cpt_file, {
        required: false,
        help: {
          safe: "none",
          source: "product",
          meaning: ["De sondering waaruit de grond is overgenomen.", "The cone test that the soil was taken from."],
        },
      }),
      input(edition, {
        help: {
          safe: "fact",
          source: "authority",
          meaning: [
            "De uitgave van NEN 3650/3651 waaraan wordt getoetst.",
            "The edition of NEN 3650/3651 that is checked against.",
          ],
        },
      }),
      input(q.S, {
        ...importance,
        help: {
          safe: "lower",
          source: "authority",
          meaning: [
            "Verlaagt de toelaatbare spanning naarmate een breuk meer schade geeft.",
            "Lowers the allowable stress the more damage a failure does.",
          ],
        },
      }),
    ),
  ],
});
