export { formatToNodes, type NodeOptions } from './markup/nodes.js';
export { findMisplaced } from './markup/pairs.js';
