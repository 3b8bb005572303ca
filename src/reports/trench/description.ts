import { subject } from "../../engine/statement";
import type { Topic } from "../../engine/topic";
import { sigmaReport, soilTableSource, standards, thePipe } from "../common/description";
import { isAtDike, theDike } from "../common/flood-defence";

export const description: Topic = {
  statements: [
    ...thePipe,
    subject(undefined, [
      "Zij wordt in open sleuf gelegd, in {soil}, met {H} m dekking.",
      "It is laid in an open trench, in {soil}, under {H} m of cover.",
    ]),
    subject(`${isAtDike} && position == 'kruisend'`, [
      "Zij kruist een waterstaatswerk.",
      "It crosses a flood defence.",
    ]),
    ...theDike,
    ...standards,
    sigmaReport("3.0", 2012, ["een gasleiding in zand, langs een dijk", "a gas main in sand, beside a dike"]),
    sigmaReport("2.0.7", 2020, [
      "een persleiding in klei, in een dijktalud",
      "a pressure main in clay, in a dike slope",
    ]),
    soilTableSource("given(soil_type) || given(cpt_file)"),
  ],
};
