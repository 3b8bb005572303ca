const number = /(\d+(?:[.,]\d+)?)/;

/** Whether one of the values, in any decimal unit, lies halfway between two neighbours with as many decimals. */
function isTie(a, b, values) {
  const [first, second] = [a, b].map((text) => Number(text.replace(".", "")));
  if (a.split(".")[1]?.length !== b.split(".")[1]?.length || Math.abs(first - second) !== 1) return false;
  return values.some((value) => {
    const power = Math.log10(Math.abs(value) / ((first + second) / 2));
    return Math.abs(power - Math.round(power)) < 1e-12;
  });
}

/**
 * Whether two programs show the same text. They may differ in the decimal sign, and in which way they round one of the
 * sheet's `values` that is exactly a half.
 */
export function isSameText(a, b, values) {
  const [ours, theirs] = [a, b].map((text) => text.split(number));
  return (
    ours.length === theirs.length &&
    ours.every((part, index) => {
      if (index % 2 === 0) return part === theirs[index];
      const [own, other] = [part, theirs[index]].map((digits) => digits.replace(",", "."));
      return own === other || isTie(own, other, values);
    })
  );
}
