// What a header suggests of its columns, short of naming them `source` and `target`. These words
// are weaker than those of `columnsNamedBy`: they count only where the rows do not speak against them.
import { WEIGHT_NAME } from '@eigenshield/graphs';
import { ANY_TIME_NAME } from '../tables/column-names.js';
import { plainName } from '../tables/table.js';

/** The two parts that nodes play in one kind of edge. */
const OPPOSITE_ROLES = [
  ['subject', 'object'],
  ['actor|initiator|aggressor|donor|giver|focal', 'receiver|recipient|partner|target'],
  ['user|regulator|tf', 'target'],
  ['nominator|respondent', 'nominee'],
  ['who', 'whom'],
  ['winner', 'loser'],
  ['home', 'away'],
  ['departure', 'arrival'],
  ['exporter', 'importer'],
  ['seller|supplier', 'buyer|customer'],
  ['bait|predator', 'prey'],
  ['follower', 'followee|followed'],
  ['citing', 'cited'],
].map((roles) => roles.map((role) => new RegExp(`^(?:${role})(?:team|node)?(?:id|name)?$`)));

/** `Interactor A`, `Gene symbol 2`: a noun for a node, and then which of the two it is. */
const NUMBERED_NODE =
  /(?:interactor|protein|gene|symbol|node|vertex|individual|ind|team|player|country|character)(?:id|name)?[ab12]$/;

/** A word of a header, in which a capital or any mark may begin the next. */
const PROPERTY_WORD = /(?:^|[^\p{L}])(?:age|sex|gender)(?:$|[^\p{L}])/iu;

/** Whether two cells of a header name the two ends of an edge, in either order. */
export function suggestsEnds(first = '', second = ''): boolean {
  const [a, b] = [plainName(first), plainName(second)];
  if (NUMBERED_NODE.test(a) && NUMBERED_NODE.test(b)) {
    return a !== b && a.slice(0, -1) === b.slice(0, -1);
  }
  return OPPOSITE_ROLES.some(
    ([one, other]) => (one.test(a) && other.test(b)) || (one.test(b) && other.test(a)),
  );
}

/** What a header's cell says that its column holds, if that is not nodes. */
export function suggestedValue(cell = ''): 'time' | 'weight' | 'property of a node' | undefined {
  const name = plainName(cell);
  if (ANY_TIME_NAME.test(name) || /^(?:week|month|season|wave)$/.test(name)) return 'time';
  if (name.length > 1 && (WEIGHT_NAME.test(name) || /^(?:cost|freq|frequency)$/.test(name))) {
    return 'weight';
  }
  const words = cell.replaceAll(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return PROPERTY_WORD.test(words) ? 'property of a node' : undefined;
}
