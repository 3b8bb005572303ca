import type { Report } from "../engine/report";
import { casing } from "./casing/report";
import { bore } from "./drilling/any-path/report";
import { hdd } from "./drilling/five-part/report";
import { trench } from "./trench/report";

export const reports: readonly Report[] = [trench, bore, hdd, casing];

export const reportWithId = (id: unknown): Report | undefined => reports.find((report) => report.id === id);

/** What a function calculates where its report is left out. */
export const defaultReport = trench;
