import { readGraph } from '@eigenshield/graph-io';
import { fingerprint, sampleGraph } from '@eigenshield/graphs';
import { expect, it } from 'vitest';
import { describeShared, sharedPath } from '../../../test/support/shared.js';
import { largestEigenvalue } from './files.js';

it('has the known eigenvalues for the karate club and the barbell', () => {
  expect(largestEigenvalue(sampleGraph('karate'))).toBeCloseTo(6.725697728, 8);
  expect(largestEigenvalue(sampleGraph('barbell'))).toBeCloseTo(5.069517992, 8);
});

describeShared('real files', () => {
  it.each([
    ['graphs/karate.gml', 34, 78, 6.725697728],
    ['graphs/usa.gml', 27, 207, 17.031770033],
    ['graphs/pandemic.gml', 48, 93, 4.34302722],
    ['graphs/dolphins.gml', 62, 159, 7.193614015],
    ['graphs/erdos-renyi.gml', 100, 294, 6.859192985],
    ['graphs/barabasi-albert.gml', 100, 294, 10.954309798],
    ['graphs/day3.gml', 148, 517, 12.728918144],
    ['graphs/day1.gml', 190, 703, 14.799590695],
    ['graphs/power.gml', 4941, 6594, 7.483051329],
    ['graphs/ca-GrQc.txt', 5242, 14_484, 45.616648436],
    ['graphs/wiki-Vote.txt', 7115, 100_762, 138.150225387],
    ['graphs/as-oregon1.txt', 10_670, 22_002, 58.721074025],
    ['graphs/email-enron.txt', 36_692, 183_831, 118.417714889],
    ['formats/miserables.graphml', 77, 254, 12.00575495],
    ['formats/les_miserables.gexf', 77, 254, 12.00575495],
    ['formats/davis.net', 32, 93, 6.869124156],
    ['formats/chesapeake.mtx', 39, 170, 11.495850927],
    ['formats/hospital-contacts.dat.gz', 75, 1139, 37.04525614],
  ])('%s has %i nodes, %i edges and λ = %d', async (name, nodeCount, edgeCount, lambda) => {
    const graph = await readGraph(sharedPath(name), { largestComponent: name.includes('day') });
    expect(graph).toMatchObject({ nodeCount, edgeCount });
    expect(largestEigenvalue(graph) / lambda).toBeCloseTo(1, 9);
  });

  it('weighs the hospital’s edges by its 32,424 contacts', async () => {
    const path = sharedPath('formats/hospital-contacts.dat.gz');
    const { weights } = await readGraph(path, { weights: 'weight' });
    expect(weights?.reduce((sum, weight) => sum + weight)).toBe(2 * 32_424);
  });
});

// Stored results name their graph by fingerprint, so these, from version 0.1.0, must not change.
describeShared('fingerprints of real files', () => {
  it.each([
    ['graphs/as-oregon1.txt', '3eec384ca9188036'],
    ['graphs/barabasi-albert.gml', '043f2b8124ef9e9a'],
    ['graphs/ca-GrQc.txt', 'bcce45ad67719d12'],
    ['graphs/day1.gml', 'bc42e6f0873f4b2b'],
    ['graphs/day3.gml', '605e9b8bf931061e'],
    ['graphs/dolphins.gml', 'fdcbc91af7f5478c'],
    ['graphs/erdos-renyi.gml', '6a83e1304e81b26c'],
    ['graphs/karate.gml', 'a328807b1816c65e'],
    ['graphs/pandemic.gml', '11ae5b514e39e3ae'],
    ['graphs/power.gml', '0a5b432abdb17167'],
    ['graphs/usa.gml', 'b0b9587deec4c941'],
    ['graphs/wiki-Vote.txt', '412f54400b24a894'],
    ['formats/chesapeake.mtx', 'd0560fe5fd5f3bc7'],
    ['formats/davis.net', '4fc661114382e11b'],
    ['formats/hospital-contacts.dat.gz', '84f364e9fc8aed20'],
    ['formats/les_miserables.gexf', 'd521c358873d66e9'],
    ['formats/miserables.graphml', '130898b82a19c526'],
    ['directed/HighSchool2013_contactdiaries_network.csv.gz', 'a1a95cc2f09982f4'],
    ['directed/NY_commuting_flows_2011.csv', '1e6059bb2aa552ad'],
    ['directed/email-Eu-core.txt', 'efd29d1e09977bac'],
    ['directed/flights-airport.csv', 'f78b0e50d8cf3ff7'],
    ['directed/sahel-livestock-OD_dry.csv', 'f27927c39963bd56'],
    ['contacts/primaryschool.csv.gz', 'd9a691f1b5cddda3'],
    ['contacts/workplace_InVS15_tij.dat.gz', '55c431f577961ad5'],
  ])('%s has %s', async (name, expected) => {
    expect(fingerprint(await readGraph(sharedPath(name)))).toBe(expected);
  });
});
