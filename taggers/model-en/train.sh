#!/bin/sh
# Trains the built-in English models again: train.sh DATA [WORK]
# docs/english.md says what DATA holds and what the steps are for. If the folder WORK is named, it keeps the teacher and
# the text that it tagged, and a second run starts from those.
set -eu
data=${1:?usage: train.sh DATA [WORK]}
if [ $# -gt 1 ]; then
    work=$2
    mkdir -p "$work"
else
    work=$(mktemp -d)
    trap 'rm -r "$work"' EXIT
fi
data=$(cd "$data" && pwd)
here=$(cd "$(dirname "$0")" && pwd)
models=$here/src/main/resources/org/hmmtagger/models/en
"$here/../../tagger" --version >/dev/null
image=$here/../../tagger-app/target/image
tagger=$image/bin/tagger
javac --system "$image" -encoding UTF-8 -d "$work/classes" "$here"/src/training/*.java

step() {
    "$image/bin/java" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 -cp classes "$@"
}

# The files in between have joined tags, such as VBZ+AUX, of which each model takes one half.
student() {
    cut -s -f 2 ewt.tsv masc.tsv eslspok.tsv made.tsv taught.tsv | LC_ALL=C sort -u |
        awk -F + -v half="$3" '{ print $0, $half }' >"$2.map"
    name=$1 column=$2
    shift 3
    "$tagger" train ewt.tsv masc.tsv eslspok.tsv made.tsv taught.tsv --from columns --map "$column.map" \
        --lexicon words.tsv --any-case --unicode-classes --runners-up --smoothing witten-bell:weight=14 \
        --exact-counts 6000000 --tuning 1 "$@" -o "$models/$name.model" \
        --fact "tag column=$column" \
        --fact 'licence=CC BY-SA 4.0, https://creativecommons.org/licenses/by-sa/4.0/; NOTICE has the notices of its sources' \
        --fact 'credit=UD English Web Treebank (May 2025), by Silveira, Dozat, Manning, Schuster, Schneider and others, Stanford University; UD English-ESLSpok, by Kyle, Eguchi, Miller and Sither; MASC, by Ide and others' \
        --fact "teacher=a BiLSTM of those corpora and GloVe tagged $(grep -c . taught.tsv) of the tokens, from the Open American National Corpus, Wikipedia and Common Voice; their tags are model-labelled" \
        --fact "also model-labelled=MASC's universal tags, its Penn tags where they left the Web Treebank's conventions, and $(grep -c . made.tsv) tokens of commands and headlines made from tagged clauses" \
        --fact 'word lists=AGID, by Atkinson and Beale; WordNet, by Princeton University'
}

cd "$work"
step WordLists "$data" .
if [ ! -e teacher.model ]; then
    "$tagger" train "$data/ewt/train.conllu" --tags xpos --method crf -o ewt.model
    step Treebanks "$data" .
    "$tagger" train ewt.tsv ewt.tsv masc.tsv eslspok.tsv --method bilstm --vectors vectors.txt --extra-vectors 100000 \
        --epochs 7 --batch 600 --word-dropout 2 -o teacher.model
fi
if [ ! -e taught.tsv ]; then
    step RawText "$data" .
    "$tagger" tag raw.txt --from tokens -m teacher.model --to columns -o taught.tsv
fi
step MadeSentences . ewt.tsv masc.tsv taught.tsv
student en xpos 1 --weight ewt.tsv=8 --temperature 1.45 --max-size 7.5MB
student en-upos upos 2 --weight ewt.tsv=4 --temperature 1.3 --max-size 7MB
