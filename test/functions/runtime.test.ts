import { readFileSync } from "node:fs";
import vm from "node:vm";
import { beforeAll, expect, test } from "@jest/globals";
import { metadata } from "../support/univer";

/** Microsoft's own runtime with the built bundle in it, and a host that only relays calls and collects results. */
function startRuntime() {
  const library = (file) => readFileSync(`node_modules/@microsoft/office-js/dist/${file}`, "utf8");
  const node = () => ({ style: {}, setAttribute() {}, appendChild() {}, addEventListener() {} });
  const page = {
    console,
    setTimeout,
    clearTimeout,
    OSFAriaLogger: { AriaLogger: {} },
    navigator: { userAgent: "" },
    location: { href: "", search: "", hash: "" },
    document: { ...node(), readyState: "loading", createElement: node, getElementsByTagName: () => [] },
    addEventListener() {},
  };
  vm.createContext(Object.assign(page, { window: page, self: page }));

  // The loader at the top of office.js would fetch scripts, so only its part that defines `associate` is run.
  const loader = library("office.debug.js");
  const association = loader.slice(
    loader.lastIndexOf("(function (OfficeExt) {", loader.indexOf("var Association =")),
    loader.indexOf("})(CustomFunctions ||"),
  );
  vm.runInContext(`var OfficeExt, Office = {}; ${association} })(CustomFunctions = {});`, page);
  const excel = library("excel-win32-16.01.debug.js");
  vm.runInContext(
    excel.slice(
      excel.lastIndexOf("\nvar __extends", excel.indexOf("\nvar OfficeExtension;")),
      excel.lastIndexOf("\n!function(modules)"),
    ),
    page,
  );
  vm.runInContext(readFileSync("dist/functions.js", "utf8"), page);

  const waiting = new Map();
  const bridge = {
    sendMessageToHost(text) {
      const { id, message } = JSON.parse(text);
      for (const result of resultsIn(message.body)) waiting.get(result.id)(result);
      const response = { statusCode: 200, headers: {}, body: JSON.stringify({ Results: [] }) };
      setTimeout(() => bridge.onMessageFromHost(JSON.stringify({ id, type: 2, message: response })));
    },
  };
  page.OfficeExtension.HostBridge.init(bridge);

  return (functionName, ...parameterValues) =>
    new Promise((resolve) => {
      const invocationId = waiting.size;
      waiting.set(invocationId, resolve);
      const entry = {
        messageCategory: 1,
        messageType: 1000,
        message: { invocationId, functionName, parameterValues, flags: 0 },
      };
      bridge.onMessageFromHost(JSON.stringify({ type: 3, message: { entries: [entry] } }));
    });
}

function resultsIn(body) {
  const { Actions, ObjectPaths } = body;
  const calls = [...Actions, ...Object.values(ObjectPaths)].filter(({ Name }) =>
    /^SetInvocation(Array)?Results$/.test(Name),
  );
  return calls
    .flatMap(({ ArgumentInfo }) => ArgumentInfo.Arguments[0])
    .map((result) =>
      Array.isArray(result) ? { id: result[0], failed: !result[1], value: result[2], errorCode: result[3] } : result,
    );
}

let call;
beforeAll(() => void (call = startRuntime()));

/** The runtime's code for #VALUE!. */
const invalidValue = 7;

test("the fixed signatures give the published figures", async () => {
  const [polang, qk] = await Promise.all([
    call("POLANG", 350, 123.46, 113.6, null),
    call("QK.FN", 16.72, "48,82", 0.075, 125, 0.0051, 0.03),
  ]);
  expect(polang.value).toBeCloseTo(0.28, 2);
  expect(qk.value).toBeCloseTo(6.1, 2);
});

test("a bad argument gives #VALUE! with the quantity, the value and the range", async () => {
  const cases = [
    [
      [0, 123.46, 113.6, null],
      "elasticiteitsmodulus lange duur (E_long): 0 is niet toegestaan; toegestaan: 50 t/m 50000 N/mm²",
    ],
    [[350, "", 113.6, null], "(Iw): ontbreekt"],
    [["1.250", 123.46, 113.6, null], "is dubbelzinnig"],
    [[350, 123.46, true, null], '"true" is geen getal'],
    [[350, 123.46, 113.6, { type: "Error", basicValue: "#N/A" }], "(nu)"],
  ];
  const results = await Promise.all(cases.map(([args]) => call("POLANG", ...args)));
  expect(results).toMatchObject(
    cases.map(([, message]) => ({ failed: true, errorCode: invalidValue, value: expect.stringContaining(message) })),
  );
});

test("every function in the metadata answers, and says what it lacks", async () => {
  const results = await Promise.all(
    metadata.functions.map(({ id, parameters }) => call(id, ...parameters.map(() => null))),
  );
  for (const result of results)
    expect(result).toMatchObject({
      failed: true,
      errorCode: invalidValue,
      value: expect.stringContaining("ontbreekt"),
    });
});
