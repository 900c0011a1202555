#!/bin/sh
# Adds a small model, and what it says of text.txt, to the fixtures of the current format: add.sh METHOD [OPTION...]
# A fixture is never replaced, since it stands for the files that users have.
set -eu
cd "$(dirname "$0")"
tagger=../../../../../tagger
name=v1/${NAME:-$1}
[ ! -e "$name.model" ] || { echo "$name.model exists" >&2; exit 1; }
$tagger train "${CORPUS:-corpus.txt}" -o "$name.model" --method "$@"
$tagger tag text.txt -m "$name.model" --confidence >"$name.txt"
