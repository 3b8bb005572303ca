const pending = [];

/** Runs when the present test is over, the last first. */
export const onTestFinished = (cleanUp) => void pending.push(cleanUp);

export async function finishTest() {
  const errors = [];
  for (const cleanUp of pending.splice(0).reverse())
    await Promise.resolve()
      .then(cleanUp)
      .catch((error) => errors.push(error));
  if (errors.length) throw errors[0];
}
