export { commandWords, SimulatorCommand } from './command.js';
export { describeCommand } from './identity.js';
export { simulator } from './objective.js';
