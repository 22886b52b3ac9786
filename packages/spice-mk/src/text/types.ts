import type { Issue } from "@aeon/core";

/** The values of one variable: all numbers or all strings. An `@date` is a number. */
export type KernelValues = readonly number[] | readonly string[];

/** One `NAME = values` or `NAME += values`. */
export interface Assignment {
  /** The variable's name. */
  name: string;
  /** True for `+=`. */
  appends: boolean;
  /** The numbers or strings that it assigns. */
  values: KernelValues;
  /** Where it starts, from 1. */
  line: number;
}

/** A mistake in a text kernel, or a place where CSPICE would read something else than was meant. */
export interface KernelIssue extends Issue {
  /** From 1. */
  line: number;
}

/** A text kernel that has been read. */
export interface TextKernel {
  /** Stands for the file in messages. */
  name: string;
  /** Each variable as this file alone leaves it. */
  variables: ReadonlyMap<string, KernelValues>;
  /** Every assignment, in the file's order. */
  assignments: readonly Assignment[];
  /** The text outside the data blocks, without the `KPL/` line. */
  comments: string;
  /** What was read, but looks wrong or would be lost in CSPICE. */
  warnings: readonly KernelIssue[];
}
