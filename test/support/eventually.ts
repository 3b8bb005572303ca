import { expect } from "@jest/globals";

/** As `expect`, on what `read` gives, trying again until it holds. */
export const eventually = (read, timeout = 120_000) =>
  new Proxy(
    {},
    {
      get:
        (_, matcher) =>
        async (...args) => {
          for (const end = Date.now() + timeout; ;) {
            try {
              return expect(await read())[matcher](...args);
            } catch (error) {
              if (Date.now() > end) throw error;
            }
            await new Promise((resolve) => setTimeout(resolve, 100));
          }
        },
    },
  );
