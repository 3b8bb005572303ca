import { afterAll, afterEach, beforeEach, expect } from "@jest/globals";
import fc from "fast-check";
import { finishFile, finishTest } from "./lifetime";

fc.configureGlobal({ seed: Number(process.env.SEED ?? 3650) });

beforeEach(() => expect.hasAssertions());
afterEach(finishTest);
afterAll(finishFile);
