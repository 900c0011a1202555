#!/bin/sh
# Trains the stages of the built-in en-full again: train-full.sh DATA
# DATA holds ewt/train.conllu, and AGID and WordNet under english/lexicons. The stages do not depend on the model en.
set -eu
data=${1:?usage: train-full.sh DATA}
here=$(cd "$(dirname "$0")" && pwd)
"$here/../../tagger" --version >/dev/null
image=$here/../../tagger-app/target/image
classes=$(mktemp -d)
trap 'rm -r "$classes"' EXIT
set --
for package in edits labels linear; do
    set -- "$@" --add-exports "org.hmmtagger.treebank/org.hmmtagger.treebank.internal.$package=ALL-UNNAMED"
done
javac --system "$image" "$@" -encoding UTF-8 -d "$classes" "$here/src/layers/FullModel.java" \
    "$here/src/training/Corpora.java"
"$image/bin/java" -XX:+UseSerialGC -Xmx2g "$@" -cp "$classes" FullModel "$data" \
    "$here/src/main/resources/org/hmmtagger/models/en/en-full.model"
