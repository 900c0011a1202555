#!/bin/sh
# Trains the built-in Chinese models again: train.sh DATA
# DATA holds chinese-gsd/simplified-train.conllu and the word lists under chinese/lexicons; docs/chinese.md names them.
set -eu
data=${1:?usage: train.sh DATA}
here=$(cd "$(dirname "$0")" && pwd)
"$here/../../tagger" --version >/dev/null
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
libraries="$here/../../tagger-app/target/image-work/modules/*"
javac -encoding UTF-8 -cp "$libraries" -d "$work" "$here"/src/training/*.java
java -Xmx2g -cp "$work:$libraries" org.hmmtagger.models.zh.training.TrainChinese \
    "$data" "$here/src/training" "$work" "$here/src/main/resources/org/hmmtagger/models/zh/zh.model"
