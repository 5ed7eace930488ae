// An item's status: REMOVED if the plan takes it, even where an efficacy under 1 leaves some of it.
// They are bits, so that one "or" tells the status of an edge or a triangle.
export const OPEN = 0;
export const KEPT = 1;
export const REMOVED = 2;
