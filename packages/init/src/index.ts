export type { SetupStep } from './frameworks/glue.js';
export { planSetup, type SetupOptions, type SetupPlan } from './plan.js';
