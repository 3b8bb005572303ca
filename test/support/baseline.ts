const { PI, sin, cos, atan, sqrt, exp, min, max, round } = Math;

/**
 * The 2020 example's path through the trench method (liquid, bend, clay, half of graph II, no groundwater), written
 * straight down with no validation. It gives the highest unity check.
 */
export function baseline(c) {
  const Di = c.De - 2 * c.dn;
  const [Dg, Do, re, ri] = [(c.De + Di) / 2, c.De, c.De / 2, Di / 2];
  const [D, rg, Iw, Ww, H] = [Do / 1000, Dg / 2, c.dn ** 3 / 12, c.dn ** 2 / 6, c.H];
  const Ib = (PI * (c.De ** 4 - Di ** 4)) / 64;
  const H3D5 = ((1e6 * c.pd) / (9.81 * c.rho)) ** 3 * (Di / 1000) ** 5;
  const zone = 4 * c.H_work + 8 * H3D5 ** (1 / 8);
  const sigmaP = (c.pd * (re * re + ri * ri)) / (re * re - ri * ri);
  const sigmaY1 = (sigmaP * (2 * c.R_bend - re)) / (2 * c.R_bend - c.De);

  const arc = (angle) => {
    const x = (angle * PI) / 360;
    const [s, k] = [sin(x), cos(x)];
    const t = (x * s) / 4 + x / (8 * s) + (3 * k) / 8;
    return {
      near: (t + (s * s) / 6 + 0.25) / PI - s / 4,
      far: (t - (s * s) / 6 - 0.25) / PI,
      sag: PI / 8 + s / 4 - x / 4 + (2 - 3 * k + k ** 3) / (12 * s) - (2 * t) / PI,
    };
  };
  const [top, bottom] = [arc(c.alpha), arc(c.beta)];
  const Kb = round(1000 * (bottom.near + top.far)) / 1000;
  const KbInd = round(1000 * bottom.near) / 1000;
  const ky = round(1000 * (top.sag + bottom.sag)) / 1000;
  const frr = 1 / (1 + (2 * c.pd * rg ** 3 * ky) / (c.E_short * Iw));

  const qn = c.gamma_f * c.gamma_d * H;
  const qp = qn * (1 + (c.fm * H) / D);
  const K0 = 1 - sin((c.phi * PI) / 180);
  const nu = K0 / (1 + K0);
  const E1 = (c.E100 * (qn / 100) ** 0.8 * (1 - nu)) / (1 - nu - 2 * nu * nu);
  const zmax = (0.25 * D) / (E1 ** 1.5 * sqrt(H / D));
  const qk = qn + (((c.mu * D) / zmax) * (qp - qn)) / (1 + (qp - qn) / (1e6 * zmax * c.kv_min));

  const [b, r] = [D / 2, sqrt(0.25 + (D * D) / 4 + H * H)];
  const overhead =
    (4 * (atan(b / (2 * H * r)) + ((b * H) / (2 * r)) * (1 / (0.25 + H * H) + 1 / (b * b + H * H)))) / (2 * PI * D);
  const wheel = (squared) => (3 * H ** 3) / (2 * PI * (squared + H * H) ** 2.5);
  const axle = (d) => wheel(d * d) + wheel(d * d + 4);
  const Qv = (D * (95 * (overhead + wheel(4)) + 45 * axle(3.4) + 70 * (axle(6) + axle(7.8)))) / 2;

  const x = ((Do * c.kv_mean) / (4 * c.E_short * Ib)) ** 0.25 * c.L;
  const i = (x * x - 6) / (x * (x + 2));
  const Bz = 96 / (x ** 4 * (5 - 4 * i));
  const m = (i * x * x) / 12;
  const p = atan(x / (4 * m + x));
  const Cz = Bz * sqrt(8 / PI) * exp(-p) * (m * cos(p) + (m + x / 2) * sin(p));
  const bearing = 0.85 * c.cu * (PI + 2) * (1.02 + 0.4 * atan((H + b) / D)) * D;

  const rBend = (c.De - c.t_bend) / 2;
  const ix = 0.9 / ((c.t_bend * c.R_bend) / rBend ** 2) ** (2 / 3);
  const ixp = ix / (1 + 3.25 * (c.pd / c.E_short) * (rBend / c.t_bend) ** 2.5 * (c.R_bend / rBend) ** (2 / 3));
  const allowed = (c.S * c.MRS) / c.gamma_M;

  let worst = max(H3D5 / 40, sigmaY1 / allowed, (2 * Dg ** 3) / (1000 * c.E_short * Iw));
  let Qd = 0;
  for (let period = 0; period < 2; period++) {
    const drop = period ? c.fv + 2 * c.fz : c.fv;
    const Qs = (period ? qn : min(qk, qp)) * D;
    Qd = Bz * drop * Do * c.kv_mean * x * (i + (i * x) / 6);
    const ring = ((Kb * (Qs + Qv) + KbInd * Qd) * rg) / Ww;
    const bending = Cz * drop * sqrt((c.E_short * c.kv_mean) / c.dn);
    const hoop = c.alpha_sigma * max(frr * ring + 2 * ixp * bending, ring + 2 * ix * bending);
    const axial = c.nu * sigmaY1 + c.alpha_sigma * max(ixp, 1) * bending + c.dT * c.alpha_g * c.E_short;
    worst = max(worst, hoop / allowed, axial / allowed, (Qs + Qv + Qd) / bearing);
  }
  const deflection = (((0.089 - 0.095 * K0) * (qn * D + Qv / 2) + 0.048 * Qd) * rg ** 3) / (c.E_long * Iw);
  return { zone, worst: max(worst, deflection / ((c.S * Dg * c.deflection_limit) / 100)) };
}
