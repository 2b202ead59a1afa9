#!/usr/bin/env bash
# Gradescope runs this once, when it builds the image. The zip has been unpacked beside it.
set -euo pipefail
source=$(cd "$(dirname "$0")" && pwd)

# Add whatever your students' languages need.
if ! { command -v make && command -v cc && command -v python3; } >/dev/null; then
    apt-get update
    apt-get install -y make gcc python3
fi

if [ ! -f "$source/minic" ]; then
    echo "The zip has no minic in it; docs/grading.md says how to build one for Linux." >&2
    exit 1
fi
chmod +x "$source/minic" # a zip may lose the mode
"$source/minic" --version
