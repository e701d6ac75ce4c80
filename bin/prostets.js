#!/usr/bin/env node
import { main } from "../dist/lib/cli.js";

void main(process.argv.slice(2));
