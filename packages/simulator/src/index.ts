export { commandWords, describeCommand, SimulatorCommand } from './command.js';
export { simulator } from './objective.js';
