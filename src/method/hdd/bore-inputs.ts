import type { Text } from "../../formula/language";
import { anySign, between, number, type Quantity, variant, yesNo } from "../quantity";

export const level = (key: string, symbol: string, label: Text): Quantity =>
  number(key, symbol, "m NAP", label, between(-100, 1000));

export const level_in = level("level_in", "z_in", ["maaiveld bij de intrede", "ground level at the entry"]);
export const level_out = level("level_out", "z_uit", ["maaiveld bij de uittrede", "ground level at the exit"]);
export const ground_level = level("ground_level", "mv", ["maaiveld", "ground level"]);
export const water_level = level("water_level", "peil", ["waterpeil", "water level"]);

/** An arc drilling (boogzinker) enters and leaves more steeply than any published report. */
export const steep = (angle: Quantity): Quantity => ({ ...angle, range: { ...angle.range, max: 60 } });

export const length = number(
  "length",
  "l",
  "m",
  ["lengte langs de leiding", "length along the pipe"],
  between(0.01, 5000),
);
const signedRadius = between(-5000, 5000);
export const Rv = number("Rv", "R_v", "m", ["verticale straal", "vertical radius"], signedRadius, 1);
export const Rh = number("Rh", "R_h", "m", ["horizontale straal", "horizontal radius"], signedRadius, 1);

export const pipes = number(
  "pipes",
  "n",
  "",
  ["aantal buizen in de bundel", "number of pipes in the bundle"],
  between(1, 50),
  0,
);
export const D_bundle = number(
  "D_bundle",
  "D_bundel",
  "mm",
  ["omhullende middellijn van de bundel", "enclosing diameter of the bundle"],
  between(16, 5000),
  0,
);
export const rollers = yesNo("rollers", ["met rollenbaan", "with rollers"], "rollenbaan");
export const D_pilot = number(
  "D_pilot",
  "D_p",
  "mm",
  ["diameter boorkop", "drill head diameter"],
  between(20, 5000),
  0,
);
export const eta = number("eta", "η", "Pa·s", ["plastische viscositeit", "plastic viscosity"], between(0.001, 0.2), 3);
export const flow = number(
  "flow",
  "Q_m",
  "l/min",
  ["debiet boorvloeistof", "flow of drilling fluid"],
  between(0, 5000),
  0,
);

const zone = (key: string, symbol: string, label: Text): Quantity => number(key, symbol, "m", label, between(0, 60), 1);
export const zone_in = zone("zone_in", "l_in", ["opvangzone bij de intrede", "containment zone at the entry"]);
export const zone_out = zone("zone_out", "l_uit", ["opvangzone bij de uittrede", "containment zone at the exit"]);

export const in_zone = number("in_zone", "zone", "", ["1 in een opvangzone", "1 in a containment zone"], anySign, 0);

/** A zone may always reach to this cover, in m, so that an end in a protected stretch fails instead of being refused. */
export const coverOfAnyZone = 0.5;

export const rig_force = number(
  "rig_force",
  "F_rig",
  "kN",
  ["trekkracht van de boormachine", "pull force of the rig"],
  between(10, 10_000),
  0,
);
export const R_rod = number(
  "R_rod",
  "R_st",
  "m",
  ["kleinste boogstraal van de boorstangen", "least radius of the rods"],
  between(5, 2000),
  1,
);

export interface Phase {
  readonly key: "pilot" | "ream" | "pull";
  readonly name: Text;
  of(quantity: Quantity): Quantity;
}

const phase = (key: Phase["key"], subscript: string, name: Text): Phase => ({
  key,
  name,
  of: (quantity) => variant(quantity, key, subscript, name),
});

export const pilot = phase("pilot", "pil", ["pilotboring", "pilot bore"]);
export const ream = phase("ream", "ruim", ["ruimen", "reaming"]);
export const pull = phase("pull", "trek", ["intrekken", "pull-back"]);
export const phases = [pilot, ream, pull];
