import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { newPage } from "./browser";
import { strictExcel } from "./excel-stand-in";

// Microsoft's own office.js for the web, talking to a page of ours that hands its requests to the stand-in.
// Every https address is answered from this machine.

const officeFolder = "node_modules/@microsoft/office-js/dist";
const cdn = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const [hostOrigin, addInOrigin] = ["https://host.nen3650.invalid", "https://add-in.nen3650.invalid"];

const actions = { instantiate: 1, query: 2, method: 3, set: 4, trace: 5, update: 9 };
const paths = { global: 1, service: 2, method: 3, property: 4, indexer: 5 };

/** Where a member has another name in a request. */
const renamed = { Gridlines: "showGridlines" };
const lower = (name) => renamed[name] ?? name[0].toLowerCase() + name.slice(1);
const upper = (name) => name[0].toUpperCase() + name.slice(1);

/** Carries out one request of the rich API. */
async function answer({ Actions, ObjectPaths }, context, known) {
  // Office.js also talks to services of its own.
  if (Object.values(ObjectPaths).some(({ ObjectPathType }) => ObjectPathType === paths.service)) return { Results: [] };
  const objects = new Map();
  const isNew = (id) => Actions.some((each) => each.ActionType === actions.instantiate && each.ObjectPathId === id);
  const argumentsOf = ({ Arguments = [], ReferencedObjectPathIds = [] } = {}) =>
    Arguments.map((value, index) =>
      ReferencedObjectPathIds[index] ? objectAt(ReferencedObjectPathIds[index]) : value,
    );
  function objectAt(id) {
    if (objects.has(id)) return objects.get(id);
    if (ObjectPaths[id].Name === "Add" && !isNew(id)) return known.get(id)(context);
    const { ObjectPathType, Name, ParentObjectPathId, ArgumentInfo } = ObjectPaths[id];
    const made = known.get(ArgumentInfo?.Arguments?.[0]);
    if (made && typeof ArgumentInfo.Arguments[0] === "string") return objects.set(id, made(context)).get(id);
    const parent = ObjectPathType === paths.global ? undefined : objectAt(ParentObjectPathId);
    const object = !parent
      ? context.workbook
      : ObjectPathType === paths.property
        ? parent[lower(Name)]
        : parent[ObjectPathType === paths.indexer ? "getItem" : lower(Name)](...argumentsOf(ArgumentInfo));
    return objects.set(id, object).get(id);
  }

  const results = [];
  for (const { Id, ActionType, Name, ObjectPathId, ArgumentInfo, QueryInfo, ObjectState } of Actions) {
    if (ActionType === actions.trace) continue;
    const object = objectAt(ObjectPathId);
    const made = ObjectPaths[ObjectPathId];
    if (ActionType === actions.set) object[lower(Name)] = argumentsOf(ArgumentInfo)[0];
    else if (ActionType === actions.update)
      for (const [name, value] of Object.entries(ObjectState)) object[lower(name)] = value;
    else if (ActionType === actions.method && !Name.startsWith("_")) object[lower(Name)](...argumentsOf(ArgumentInfo));
    else if (ActionType === actions.query) {
      const names = QueryInfo.Select ?? [];
      const isList = made.Name === "Worksheets";
      object.load(isList ? "items/name" : names.map(lower).join());
      const value = () =>
        isList
          ? { _Items: object.items.map(({ name }) => ({ Id: name, Name: name })) }
          : Object.fromEntries(names.map((name) => [upper(name), object[lower(name)]]));
      results.push(() => ({ ActionId: Id, Value: value() }));
    } else if (ActionType === actions.instantiate && made.Name === "GetItemOrNullObject")
      results.push(() => ({ ActionId: Id, Value: object.isNullObject ? null : {} }));
    else if (ActionType === actions.instantiate && made.Name === "Add") {
      // A later request names what this one has made by the same path, or by the id that the host gives it.
      const given = `made-${ObjectPathId}`;
      for (const key of [ObjectPathId, given]) known.set(key, (later) => later.adopt(object));
      results.push(() => ({ ActionId: Id, Value: { Id: given } }));
    }
  }
  try {
    await context.sync();
    const TraceIds = Actions.filter(({ ActionType }) => ActionType === actions.trace).map(({ Id }) => Id);
    return { Results: results.map((result) => result()), TraceIds };
  } catch ({ code, message }) {
    return { Error: { Code: code, Message: message } };
  }
}

const hostPage = (query) => `<!doctype html><body style="margin:0"><script>
const context = { _id: "x", _appName: 16, _appVersion: "16.0", _appUILocale: "en-US", _dataLocale: "en-US", _docUrl: "", _clientMode: 1,
  _settings: [], _reason: "inserted", _requirementMatrix: JSON.stringify({ excelapi: 1.12, sharedruntime: 1.1 }) };
addEventListener("message", async ({ data, source, origin }) => {
  const message = typeof data === "string" && data.startsWith("{") ? JSON.parse(data) : {};
  if (message._messageType !== 0) return;
  let reply = { Error: 0 };
  if (message._actionName.endsWith("getAppContextAsync")) reply = context;
  const request = message._data?.ArrayData;
  if (request) reply = { Error: 0, Data: [200, [], await window.richApi(request[4])] };
  source.postMessage(JSON.stringify({ ...message, _messageType: 1, _responseType: 0, _errorCode: 0, _data: reply }), origin);
});
</script><iframe style="width:360px;height:900px;border:0" src="${addInOrigin}/taskpane.html?${query}"></iframe>`;

export async function openInMockHost(site, engine) {
  const { excel, newContext } = strictExcel(engine);
  // office.js styles the page while it checks the host. The policy blocks that, and nothing depends on it.
  const page = await newPage(
    site,
    { width: 380, height: 920 },
    /Applying inline style|telemetry|Failed to load resource/i,
  );
  const known = new Map();
  await page.exposeFunction("richApi", async (body) =>
    JSON.stringify(await answer(JSON.parse(body), newContext(), known)),
  );

  const file = (route, name) => (existsSync(name) ? route.fulfill({ path: name }) : route.fulfill({ status: 404 }));
  const html = (route, body) => route.fulfill({ contentType: "text/html", body });
  const query = `_host_Info=Excel$Web$16.00$en-US$$$$0#&_xdm_Info=conversation|frame|${hostOrigin}`;
  await page.route(/^https:/, (route) => {
    const { origin, pathname, href } = new URL(route.request().url());
    if (origin === hostOrigin) return html(route, hostPage(query));
    if (origin === addInOrigin) return file(route, path.join(site.folder, pathname));
    // The frame in which office.js asks whether a host that it does not know is trusted.
    if (/AgaveErrorUX/i.test(pathname))
      return html(route, `<script>parent.postMessage('{"hostUserTrusted":true}', "*")</script>`);
    if (href.startsWith(cdn)) return file(route, path.join(officeFolder, pathname.replace("/lib/1/hosted/", "")));
    if (pathname.endsWith("MicrosoftAjax.js"))
      return route.fulfill({ contentType: "text/javascript", body: readFileSync("test/support/microsoft-ajax.js") });
    return route.fulfill({ status: 404 });
  });
  await page.goto(hostOrigin);
  return { page, excel, pane: page.frameLocator("iframe").locator("#pane") };
}
