import { type IXmlableObject, XmlComponent } from "docx";

// For what the library has no class: upright text in an equation, and a drawing of lines. A table's rows are written
// this way too, since a class per cell takes several times as long.

export type Xml = IXmlableObject | string;

export const xml = (
  name: string,
  attributes: Record<string, string | number> = {},
  ...children: readonly Xml[]
): IXmlableObject => ({
  [name]: children.length ? [{ _attr: attributes }, ...children] : { _attr: attributes },
});

/** XML has no way to hold control characters or half a surrogate pair. */
export const printableText = (text: string): string => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, " ");

export const textXml = (name: string, text: string): Xml => xml(name, { "xml:space": "preserve" }, printableText(text));

export const setting = (name: string, value: string | number): Xml => xml(name, { [`${name[0]}:val`]: value });

export class Ready extends XmlComponent {
  constructor(private readonly content: Xml) {
    super("ready");
  }

  override prepForXml(): IXmlableObject {
    return this.content as IXmlableObject;
  }
}
