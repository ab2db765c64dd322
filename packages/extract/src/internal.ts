// For the other mf2kit packages only: these take a project of `@mf2kit/project/internal`.
export { checkCode } from './check-code.js';
export { openCode, type AppUsage, type Code, type CodeFile, type MessageUse } from './open-code.js';
