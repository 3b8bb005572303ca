import type { Injector } from "@univerjs/core";
import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  ErrorType,
  ErrorValueObject,
  FunctionType,
  IFunctionService,
  type IFunctionInfo,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { namespace } from "../../src/formula/print-excel";

/** The part of functions.json that the sandbox reads. */
export interface Metadata {
  readonly functions: readonly {
    readonly id: string;
    readonly name: string;
    readonly description: string;
    readonly parameters: readonly { name: string; description: string; optional?: boolean; dimensionality?: string }[];
  }[];
}

type Implementation = (...args: unknown[]) => unknown;

/** Stands in for Office's `CustomFunctions` while the built functions.js is loaded. */
export class FunctionHost {
  readonly implementations = new Map<string, Implementation>();
  readonly ErrorCode = { invalidValue: ErrorType.VALUE, notAvailable: ErrorType.NA };
  readonly Error = class extends Error {
    constructor(
      readonly code: string,
      message: string,
    ) {
      super(message);
    }
  };

  associate(id: string, implementation: Implementation): void {
    this.implementations.set(id, implementation);
  }
}

/** A blank arrives as 0, as it does in desktop Excel, which is the harder case. */
const plain = (value: BaseValueObject | null | undefined | void): unknown =>
  !value || value.isNull() ? 0 : value.getValue();

function scalarObject(value: unknown): BaseValueObject {
  if (typeof value === "object") return ErrorValueObject.create((value as { code: ErrorType }).code);
  return typeof value === "number" ? NumberValueObject.create(value) : StringValueObject.create(String(value));
}

/** Univer's own `registerFunction` stalls the whole calculation when a function throws. */
class CustomFunction extends BaseFunction {
  constructor(
    private readonly declared: Metadata["functions"][number],
    private readonly implementation: Implementation,
  ) {
    super(`${namespace}.${declared.name}`);
    this.minParams = declared.parameters.filter(({ optional }) => !optional).length;
    this.maxParams = declared.parameters.length;
  }

  override calculate(...given: BaseValueObject[]): BaseValueObject {
    const grids = given.map((arg) => (arg.isArray() ? (arg as ArrayValueObject).getArrayValue() : [[arg]]));
    const error = grids.flat(2).find((value) => value?.isError());
    if (error) return error;
    const args = this.declared.parameters.map(({ dimensionality }, index) => {
      const rows = grids[index]?.map((row) => Array.from(row, plain));
      return !rows ? null : dimensionality === "matrix" || rows.flat().length > 1 ? rows : (rows[0]?.[0] ?? 0);
    });
    try {
      const result = this.implementation(...args);
      return Array.isArray(result) ? this.spilled(result as unknown[][]) : scalarObject(result);
    } catch {
      return ErrorValueObject.create(ErrorType.VALUE);
    }
  }

  private spilled(rows: unknown[][]): BaseValueObject {
    return ArrayValueObject.create({
      calculateValueList: rows.map((row) => row.map(scalarObject)),
      rowCount: rows.length,
      columnCount: rows[0]?.length ?? 0,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

export function registerFunctions(
  injector: Injector,
  { functions }: Metadata,
  { implementations }: FunctionHost,
): void {
  const executors = functions.map(
    (declared) => new CustomFunction(declared, implementations.get(declared.id) as Implementation),
  );
  injector.get(IFunctionService).registerExecutors(...executors);
}

/** What the formula bar shows while a call is typed. */
export const descriptionsOf = ({ functions }: Metadata): IFunctionInfo[] =>
  functions.map(({ name, description, parameters }) => ({
    functionName: `${namespace}.${name}`,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description,
      example: "",
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  }));
