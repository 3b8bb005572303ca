import { existsSync, readFileSync } from "node:fs";
import { XMLParser } from "fast-xml-parser";
import { expect, test } from "@jest/globals";

const text = readFileSync("manifest.xml", "utf8");
const simplified = (node) => {
  const name = Object.keys(node).find((key) => key !== ":@");
  return {
    name,
    ...node[":@"],
    text: node[name][0]?.["#text"],
    children: node[name].filter((child) => !("#text" in child)).map(simplified),
  };
};
const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: "",
  ignoreDeclaration: true,
  parseTagValue: false,
});
const root = simplified(parser.parse(text)[0]);
const everyNode = (node) => [node, ...node.children.flatMap(everyNode)];
const all = (name, under = root) => everyNode(under).filter((node) => node.name === name);
const childNames = (node) => node.children.map(({ name }) => name);
const resources = new Map(
  everyNode(all("Resources")[0])
    .filter(({ id }) => id)
    .map((node) => [node.id, node.DefaultValue]),
);
const built = (url) => url.replace("https://localhost:3000", "dist");

test("the elements stand in the order of Microsoft's schema", () => {
  const order =
    "Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts Requirements DefaultSettings Permissions VersionOverrides";
  expect([root.name, root["xsi:type"], childNames(root).join(" ")]).toEqual(["OfficeApp", "TaskPaneApp", order]);
  expect(all("VersionOverrides")[0]).toMatchObject({
    xmlns: "http://schemas.microsoft.com/office/taskpaneappversionoverrides",
    "xsi:type": "VersionOverridesV1_0",
  });
  expect(childNames(all("Host")[1])).toEqual(["Runtimes", "AllFormFactors", "DesktopFormFactor"]);
  expect(childNames(all("ExtensionPoint")[0])).toEqual(["Script", "Page", "Metadata", "Namespace"]);
});

test("it asks for a shared runtime and ExcelApi 1.12", () => {
  expect(all("Set").map(({ Name, MinVersion }) => `${Name} ${MinVersion}`)).toEqual([
    "SharedRuntime 1.1",
    "ExcelApi 1.12",
  ]);
  expect([all("Host")[0].Name, all("Permissions")[0].text, all("Runtime")[0].lifetime]).toEqual([
    "Workbook",
    "ReadWriteDocument",
    "long",
  ]);
  expect(resources.get(all("Namespace")[0].resid)).toBe("NEN");
});

test("the runtime, the functions and the pane share one page, which loads the functions", () => {
  const users = [all("Runtime")[0], all("Page")[0].children[0], all("FunctionFile")[0], all("Action")[0].children[0]];
  expect(new Set(users.map(({ resid }) => resid)).size).toBe(1);
  expect(all("TaskpaneId")).toEqual([]);
  const page = readFileSync(built(resources.get(users[0].resid)), "utf8");
  expect(page).toMatch(
    /<head>[^]*https:\/\/appsforoffice.microsoft.com\/lib\/1\/hosted\/office.js[^]*"functions.js"[^]*<\/head>/,
  );
});

test("ids, versions and texts keep to their limits", () => {
  expect(all("Id")[0].text).toMatch(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/);
  expect(all("Version")[0].text).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
  for (const { resid } of everyNode(root).filter((node) => node.resid))
    expect([resid, resources.has(resid) && resid.length <= 32]).toEqual([resid, true]);
  for (const [name, longest] of Object.entries({
    DisplayName: 125,
    "bt:ShortStrings": 125,
    Description: 250,
    "bt:LongStrings": 250,
  })) {
    for (const { DefaultValue, Value } of everyNode(all(name)[0]))
      expect((DefaultValue ?? Value ?? "").length).toBeLessThanOrEqual(longest);
  }
});

test("every address is built, and each icon is a PNG of its size", () => {
  expect(text.match(/https:\/\/localhost[^"]+/g).filter((url) => !existsSync(built(url)))).toEqual([]);
  for (const { size, resid } of all("bt:Image").filter((image) => image.size)) {
    const png = readFileSync(built(resources.get(resid)));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      "PNG",
      Number(size),
      Number(size),
    ]);
  }
});
