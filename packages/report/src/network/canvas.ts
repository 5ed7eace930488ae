export const CANVAS = { width: 520, height: 440 };

export interface DrawnNode {
  readonly id: string;
  /** Its label, or else its id. */
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly radius: number;
  readonly immune?: boolean;
  readonly group?: string;
}

/** Positions in a drawing's nodes. */
export type DrawnEdge = readonly [number, number];

/** A sketch, laid out on the canvas. */
export interface Drawing {
  readonly nodes: readonly DrawnNode[];
  readonly edges: readonly DrawnEdge[];
  readonly directed?: boolean;
}
