import { answerTimeouts } from '@eigenshield/common';
import { host } from '../host.js';

export const { answerWithin, setAnswerTimeout } = answerTimeouts(() => host.nextTask());
