export { formatToNodes, type NodeOptions } from './markup/nodes.js';
