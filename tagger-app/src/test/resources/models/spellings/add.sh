#!/bin/sh
# Adds a model, and what it says of the texts here, to the fixtures: add.sh NAME CORPUS [OPTION...]
# TAGGER names the build that saves it. A fixture is never replaced, since it stands for the files that users have.
set -eu
cd "$(dirname "$0")"
tagger=${TAGGER:-../../../../../../tagger}
name=saved/$1
shift
[ ! -e "$name.model" ] || { echo "$name.model exists" >&2; exit 1; }
"$tagger" train "$@" -o "$name.model"
"$tagger" tag words.txt --from tokens -m "$name.model" | sed -E 's#[^ ]*/##g' >"$name.tags"
"$tagger" tag odd.txt --from tokens -m "$name.model" --confidence | sed -E 's#[^ ]*/##g' >"$name.confidence"
case "$*" in *--segmenter*) "$tagger" tag unspaced.txt --from text -m "$name.model" >"$name.cut" ;; esac
