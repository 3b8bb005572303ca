import { apiNamed } from "./office-api";

export const excelError = (code, message) => Object.assign(new Error(message), { code });

const payloadLimit = 5_000_000;
/** About what Office.js adds to each call in a request: its ids and its object path. */
const callOverhead = 160;
const stateOf = new WeakMap();

/**
 * Office.js's batching, for any class in Microsoft's type definitions. Calls are queued until a sync, and then go to
 * `behaviours["Class.member"]`; every call is also logged. It refuses unknown members, members newer than
 * `minorVersion`, words that a type does not list, reading what is not loaded, and a request or response that is too large.
 */
export function requestContext(excel, behaviours, { delayForCellEdit = false } = {}) {
  let queue = [];
  let responseSize = 0;

  function memberOf(type, name) {
    const member = apiNamed(type).members.get(name);
    if (!member) throw new TypeError(`${type} has no ${String(name)}`);
    if (member.since > excel.minorVersion)
      throw excelError("ApiNotFound", `${type}.${name} needs ExcelApi 1.${member.since}`);
    return member;
  }

  function checkValue(type, value) {
    if (Array.isArray(value)) return value.forEach((item) => checkValue(type, item));
    if (typeof value === "number" && !Number.isFinite(value)) throw new TypeError(`${value} as ${type}`);
    if (typeof value === "string" && type.includes('"') && !/\bstring\b/.test(type) && !type.includes(`"${value}"`)) {
      throw new TypeError(`"${value}" is not one of ${type}`);
    }
    if (value && typeof value === "object" && !stateOf.has(value) && apiNamed(type)) {
      for (const [name, inner] of Object.entries(value)) checkValue(memberOf(type, name).type, inner);
    }
  }

  const resolved = (value) => {
    if (stateOf.has(value)) return stateOf.get(value).target;
    const isPlain = value && typeof value === "object" && !Array.isArray(value);
    return isPlain ? Object.fromEntries(Object.entries(value).map(([name, inner]) => [name, resolved(inner)])) : value;
  };

  /** Queues a call. A member without a behaviour passes its owner's target on. */
  function enqueue(owner, call, args, resultType?) {
    const result = { type: resultType?.replace("Excel.", ""), loaded: {} };
    const size = callOverhead + Buffer.byteLength(JSON.stringify(args, (_, value) => (stateOf.has(value) ? 0 : value)));
    const run = () => {
      const values = args.map(resolved);
      excel.log.push({ call, target: owner.target, args: values });
      if (excel.failsAt?.(call)) throw excelError("GeneralException", `${call} failed`);
      result.target = behaviours[call]?.(owner.target, ...values) ?? owner.target;
    };
    queue.push({ size, run });
    if (resultType?.includes("ClientResult"))
      return {
        get value() {
          return result.target;
        },
      };
    return resultType && apiNamed(resultType)?.isClass ? proxyFor(result) : undefined;
  }

  function load(state, names) {
    for (const name of names.split(",")) {
      const [own] = name.split("/");
      memberOf(state.type, own);
      queue.push({
        size: callOverhead,
        run() {
          state.loaded[own] = behaviours[`${state.type}.${own}?`](state.target);
          responseSize += Buffer.byteLength(JSON.stringify(state.loaded[own]));
        },
      });
    }
  }

  function proxyFor(state) {
    const children = {};
    const proxy = new Proxy(
      {},
      {
        get(_, name) {
          if (name === "then" || name === "toJSON") return undefined;
          if (name === "isNullObject") {
            if (!state.target) throw excelError("PropertyNotLoaded", "isNullObject is read before a sync");
            return state.target.isNull === true;
          }
          if (name === "load") return (names) => (load(state, names), proxy);
          const member = memberOf(state.type, name);
          if (name === "set") return (values) => Object.assign(proxy, values);
          if (member.overloads) {
            return (...args) => {
              args.forEach((arg, index) => checkValue(member.overloads.at(-1)[index], arg));
              return enqueue(state, `${state.type}.${name}`, args, member.type);
            };
          }
          if (apiNamed(member.type)?.isClass && !member.type.endsWith("[]"))
            return (children[name] ??= enqueue(state, `${state.type}.${name}`, [], member.type));
          if (!(name in state.loaded))
            throw excelError("PropertyNotLoaded", `${state.type}.${name} is read before it is loaded`);
          return state.loaded[name];
        },
        set(_, name, value) {
          const member = memberOf(state.type, name);
          if (member.readonly) throw new TypeError(`${state.type}.${name} is read-only`);
          checkValue(member.type, value);
          enqueue(state, `${state.type}.${name}=`, [value]);
          return true;
        },
      },
    );
    stateOf.set(proxy, state);
    return proxy;
  }

  return {
    workbook: proxyFor({ type: "Workbook", loaded: {}, target: {} }),
    async sync() {
      if (excel.isEditing && !delayForCellEdit) throw excelError("InvalidOperationInCellEditMode", "Editing a cell");
      while (excel.isEditing) await new Promise((resolve) => setTimeout(resolve, 20));
      const batch = queue;
      queue = [];
      const size = batch.reduce((total, call) => total + call.size, 0);
      excel.requests.push(size);
      if (size > payloadLimit) throw excelError("RequestPayloadSizeLimitExceeded", `${size} bytes in one request`);
      // As in Excel, a failure stops the batch and rolls nothing back.
      responseSize = 0;
      for (const { run } of batch) run();
      if (responseSize > payloadLimit)
        throw excelError("ResponsePayloadSizeLimitExceeded", `${responseSize} bytes in one response`);
    },
    /** An object of an earlier request, for use in this one. */
    adopt: (object) => proxyFor({ ...stateOf.get(object), loaded: {} }),
    unsent: () => queue.length,
  };
}
