import type { Command } from 'commander';
import type { Io } from '../io.js';

export function addInitCommand(_program: Command, _io: Io): void {}
