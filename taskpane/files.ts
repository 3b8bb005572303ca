import { checkFileSize } from "../src/input/limits";
import { button } from "./controls";
import { type Child, element } from "./dom";

export function fileButton(
  label: string,
  accept: string,
  onFile: (file: File, all: File[]) => void,
  multiple = false,
): Child {
  const picker = element<HTMLInputElement>("input", {
    type: "file",
    accept,
    multiple,
    hidden: true,
    "aria-label": label,
  });
  picker.onchange = (): void => {
    const all = [...(picker.files ?? [])];
    if (all[0]) onFile(all[0], all);
    // So that the same file can be chosen again.
    picker.value = "";
  };
  return [button(label, () => picker.click()), picker];
}

export async function bytesOf(file: File): Promise<Uint8Array> {
  checkFileSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}
