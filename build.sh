#!/usr/bin/env bash
# ./build.sh [test|lint|publish|pack|bench] [--filter=PATTERN]
set -euo pipefail
cd "$(dirname "$0")"
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1
dotnet tool restore --verbosity quiet >/dev/null
exec dotnet cake --target "${1:-test}" "${@:2}"
