#!/usr/bin/env node
require('../core/index.js').runCli();
