import { sum } from '@eigenshield/common';
import type { ModelData } from 'highs';
import { type Model, nodesOf } from '../model/model.js';

/** Σ coefficient × x ≤ most, over some columns. */
export interface Row {
  readonly columns: readonly number[];
  readonly coefficients: readonly number[];
  readonly most: number;
}

export function atMost(most: number, columns: readonly number[]): Row {
  return { columns, coefficients: columns.map(() => 1), most };
}

/**
 * The usual linearisation, with the loss times `scale` as its objective. Column i is 1 if node i is
 * chosen, and each edge has a column y ≥ 1 − xᵢ − xⱼ.
 */
export function formulate(model: Model, scale: number, rows: readonly Row[]): ModelData {
  const { size, offsets, neighbours, weights, linear, fixedLoss } = model;
  const colCost = nodesOf(model).map((node) => -scale * linear[node]);
  const starts = [0];
  const indices: number[] = [];
  const values: number[] = [];
  const rowUpper: number[] = [];
  const addRow = ({ columns, coefficients, most }: Row): void => {
    for (const column of columns) indices.push(column);
    for (const coefficient of coefficients) values.push(coefficient);
    starts.push(indices.length);
    rowUpper.push(most);
  };
  for (let node = 0; node < size; node++) {
    for (let at = offsets[node]; at < offsets[node + 1]; at++) {
      if (neighbours[at] > node) continue;
      const columns = [neighbours[at], node, colCost.length];
      addRow({ columns, coefficients: [-1, -1, -1], most: -1 });
      colCost.push(scale * weights[at]);
    }
  }
  rows.forEach(addRow);

  const [numCols, numRows] = [colCost.length, rowUpper.length];
  return {
    numCols,
    numRows,
    offset: scale * (fixedLoss + sum(linear)),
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
