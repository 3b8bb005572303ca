/** Per file in test/cases: the right verdict, and what its reason or a warning must say. */
export const unsafeCases = [
  ["deepest-point-has-no-row", "onvolledig", /grootste diepte, 24.21 m.*x = 126.6 en 354.8 m/],
  ["bore-ends-underground", "onvolledig", /eindigt 7.27 m onder de intrede/],
  ["under-open-water", "voldoet niet", /implosie door grondwater \(boezem\)/],
  ["mud-under-shallow-clay", "voldoet niet", /boorspoeldruk, strikt \(D\)/],
  ["empty-pipe-floats", "voldoet niet", /3.12 N\/mm tegen 1.12 N\/mm.*ballast van 2 N\/mm/],
  ["rising-main-under-vacuum", "voldoet", /volledig vacuüm implodeert/],
  ["street-main-no-dike", "voldoet", /H³D⁵ = 111.8 m⁸ is 40 of meer/],
  ["wall-contradicts-sdr", "onvolledig", /22.7 mm wijkt meer dan 10% af van de 9.6 mm van SDR 26/],
  ["compaction-as-percent", "voldoet", /Klinkpercentage, als fractie: 0.00075 ligt onder 0.01/],
  ["concrete-breaks", "voldoet niet", /veiligheid tegen breuk/],
  ["stony-pipe-as-flexible", "voldoet niet", /veiligheid tegen breuk/],
  ["thin-steel-buckles", "voldoet niet", /aan: knik/],
];
