import { sum } from '@eigenshield/common';
import type { ModelData } from 'highs';
import { type Model, nodesOf } from '../search/model.js';

/** Σ coefficient × x ≤ most, over some nodes. */
export interface Limit {
  readonly nodes: readonly number[];
  readonly coefficients: readonly number[];
  readonly most: number;
}

export function atMost(most: number, nodes: readonly number[]): Limit {
  return { nodes, coefficients: nodes.map(() => 1), most };
}

/**
 * The usual linearisation, with the loss times `scale` as its objective. Column i is 1 if node i is
 * chosen, and each edge has a column y ≥ 1 − xᵢ − xⱼ.
 */
export function formulate(model: Model, scale: number, limits: readonly Limit[]): ModelData {
  const { size, offsets, neighbours, weights, ownLoss, settledLoss } = model;
  const colCost = nodesOf(model).map((node) => -scale * ownLoss[node]);
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowUpper: number[] = [];
  const addRow = ({ nodes, coefficients, most }: Limit): void => {
    for (const node of nodes) indices.push(node);
    for (const coefficient of coefficients) values.push(coefficient);
    starts.push(indices.length);
    rowUpper.push(most);
  };
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] > node) continue;
      addRow({
        nodes: [neighbours[at], node, colCost.length],
        coefficients: [-1, -1, -1],
        most: -1,
      });
      colCost.push(scale * weights[at]);
    }
  }
  limits.forEach(addRow);

  const [numCols, numRows] = [colCost.length, rowUpper.length];
  return {
    numCols,
    numRows,
    offset: scale * (settledLoss + sum(ownLoss)),
    colCost: Float64Array.from(colCost),
    colLower: new Float64Array(numCols),
    colUpper: new Float64Array(numCols).fill(1),
    rowLower: new Float64Array(numRows).fill(-Infinity),
    rowUpper: Float64Array.from(rowUpper),
    matrix: {
      format: 'csr',
      numRows,
      numCols,
      starts: Int32Array.from(starts),
      indices: Int32Array.from(indices),
      values: Float64Array.from(values),
    },
    integrality: new Int32Array(numCols).fill(1, 0, size),
  };
}
