import { chain, degree, provide, type Route, Routes, smsEmoa } from 'eigenshield';

const forContactsCut: Route = {
  suits: ({ problem }) => problem.objectives.some(({ name }) => name === 'contacts-cut'),
  search: ({ run, seeds }) => run([{ solver: chain(degree(), smsEmoa()), seeds }]),
};

export default provide(Routes, ({ others }) => [forContactsCut, ...others], { others: Routes });
