// What office.js uses of MicrosoftAjax.js, which is in no package.
globalThis.Type = Function;
Function.registerNamespace = () => undefined;
Function.prototype.registerClass = () => undefined;
Function._validateParams = () => null;
globalThis.Sys = {
  StringBuilder: function () {},
  Serialization: { JavaScriptSerializer: { serialize: JSON.stringify, deserialize: (text) => JSON.parse(text) } },
};
