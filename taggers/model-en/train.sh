#!/bin/sh
# Trains the built-in models again: train.sh DATA [NAME...]
# DATA holds ewt/train.conllu, the train split of the UD English Web Treebank.
set -eu
data=${1:?usage: train.sh DATA [NAME...]}
shift
[ $# -gt 0 ] || set -- en en-upos
here=$(cd "$(dirname "$0")" && pwd)
models=$here/src/main/resources/org/hmmtagger/models/en
"$here/../../tagger" --version >/dev/null
tagger=$here/../../tagger-app/target/image/bin/tagger
licence='licence=CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/'

english() {
    "$tagger" train "$data/ewt/train.conllu" --tags "$2" -o "$models/$1.model" --fact "$licence" \
        --fact 'credit=UD English Web Treebank (May 2025), by Silveira, Dozat, Manning, Schuster, Schneider and others, Stanford University'
}

for name; do
    case $name in
    en) english en xpos ;;
    en-upos) english en-upos upos ;;
    *) echo "train.sh: unknown model $name" >&2; exit 2 ;;
    esac
done
