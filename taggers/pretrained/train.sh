#!/bin/sh
# Trains the built-in models again: train.sh DATA [NAME...]
# DATA holds ewt/train.conllu, the train split of the UD English Web Treebank, and
# chinese-gsd/{traditional,simplified}-train.conllu, that of UD Chinese-GSD in both scripts.
set -eu
data=${1:?usage: train.sh DATA [NAME...]}
shift
[ $# -gt 0 ] || set -- en en-upos zh zh-upos
here=$(cd "$(dirname "$0")" && pwd)
models=$here/src/main/resources/org/hmmtagger/pretrained
"$here/../../tagger" --version >/dev/null
tagger=$here/../../tagger-app/target/image/bin/tagger
licence='licence=CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/'

english() {
    "$tagger" train "$data/ewt/train.conllu" --tags "$2" -o "$models/$1.model" --fact "$licence" \
        --fact 'credit=UD English Web Treebank (May 2025), by Silveira, Dozat, Manning, Schuster, Schneider and others, Stanford University'
}

# Both scripts are read as one, so a single copy of the corpus teaches both.
chinese() (
    name=$1
    shift
    corpus=$(cd "$data/chinese-gsd" && pwd)
    work=$(mktemp -d)
    trap 'rm -r "$work"' EXIT
    cd "$work"
    java -Dfile.encoding=UTF-8 "$here/src/training/ScriptVariants.java" \
        "$corpus/simplified-train.conllu" "$corpus/traditional-train.conllu" scripts.txt
    "$tagger" train "$corpus/traditional-train.conllu" --method crf --l1 0.3 --prune 0.05 --variants scripts.txt "$@" \
        -o "$models/$name.model" --fact "$licence" --fact 'credit=UD Chinese-GSD, by Shen, McDonald, Zeman and Qi'
)

for name; do
    case $name in
    en) english en xpos ;;
    en-upos) english en-upos upos ;;
    zh) chinese zh --tags xpos --segmenter ;;
    zh-upos) chinese zh-upos --tags upos ;;
    *) echo "train.sh: unknown model $name" >&2; exit 2 ;;
    esac
done
