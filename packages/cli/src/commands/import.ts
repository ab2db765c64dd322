import type { Command } from 'commander';
import type { Io } from '../io.js';

export function addImportCommand(_program: Command, _io: Io): void {}
