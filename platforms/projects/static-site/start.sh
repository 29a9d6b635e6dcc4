#!/bin/sh
set -e
node startup/print-env.js > dist/env.js
exec "$@"
