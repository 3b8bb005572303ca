import { JPG } from "image-size/types/jpg";
import { PNG } from "image-size/types/png";
import { refusal } from "../method/fault";
import type { Picture } from "./model";

const mostMegabytes = 5;

function pictureIn(bytes: Uint8Array): Picture | undefined {
  try {
    const type = PNG.validate(bytes) ? "png" : JPG.validate(bytes) ? "jpg" : undefined;
    const { width = 0, height = 0 } = type ? { png: PNG, jpg: JPG }[type].calculate(bytes) : {};
    return type && width > 0 && height > 0 ? { type, bytes, width, height } : undefined;
  } catch {
    return undefined;
  }
}

export function readLogo(bytes: Uint8Array): Picture {
  const picture = bytes.length <= mostMegabytes * 1e6 ? pictureIn(bytes) : undefined;
  if (picture) return picture;
  throw refusal([
    `logo: dit bestand van ${bytes.length} bytes kan niet; toegestaan: een PNG of JPEG van ten hoogste ${mostMegabytes} MB`,
    `logo: this file of ${bytes.length} bytes is not possible; allowed: a PNG or JPEG of at most ${mostMegabytes} MB`,
  ]);
}
