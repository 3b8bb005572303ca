import type { Text } from "../src/formula/language";
import type { Form } from "../src/sheet/stored/marker";
import type { PaneContext } from "./context";

export const functionsLag: Text = [
  "Excel kent de nieuwste NEN-functies nog niet; na een update kan dat 24 uur duren.",
  "Excel does not know the newest NEN functions yet; after an update that can take 24 hours.",
];

/** The form that is wanted, or plain formulas where its functions would give #NAME?. Nothing if the user declines those. */
export async function usableForm({ workbook, confirm }: PaneContext, wanted: Form): Promise<Form | undefined> {
  if (wanted === "plain" || (await workbook.knowsFunctions())) return wanted;
  const question: Text = [
    `${functionsLag[0]} Het blad kan nu gewone formules krijgen, die hetzelfde rekenen. Bij Meer zet u het later om.`,
    `${functionsLag[1]} The sheet can have plain formulas now, which calculate the same. You can switch it later, under More.`,
  ];
  return (await confirm(question, ["Met gewone formules", "With plain formulas"])) ? "plain" : undefined;
}
