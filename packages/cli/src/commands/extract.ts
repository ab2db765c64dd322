import type { Command } from 'commander';
import type { Io } from '../io.js';

export function addExtractCommand(_program: Command, _io: Io): void {}
