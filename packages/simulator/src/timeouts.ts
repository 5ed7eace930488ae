import { setImmediate } from 'node:timers/promises';
import { answerTimeouts } from '@eigenshield/common';

export const { answerWithin, setAnswerTimeout } = answerTimeouts(setImmediate);
