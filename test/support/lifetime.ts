function lifetime() {
  const pending = [];
  async function finish() {
    const errors = [];
    for (const cleanUp of pending.splice(0).reverse())
      await Promise.resolve()
        .then(cleanUp)
        .catch((error) => errors.push(error));
    if (errors.length) throw errors[0];
  }
  return [(cleanUp) => void pending.push(cleanUp), finish];
}

/** Runs when the present test is over, the last first. */
export const [onTestFinished, finishTest] = lifetime();

/** The same, when the last test of the file is over. */
export const [onFileFinished, finishFile] = lifetime();
