#!/usr/bin/env node
import { main } from '@mf2kit/cli';

await main();
