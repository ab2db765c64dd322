import { hostClass } from '../host.js';
import { createEngine, type Engine } from './engine.js';

export const hostEngine: Engine = /* @__PURE__ */ createEngine(hostClass);
